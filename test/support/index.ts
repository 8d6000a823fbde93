export { default as flags } from 'specs:flags';
export { errors, expectError, expectWarning, warnings } from './checks/noise';
export { exampleNames, render, renderExample, type RenderOptions } from './render';
export { deferred, frame, settle, sleep, until } from './time';
export { user } from './user';
export type { View } from './view';
