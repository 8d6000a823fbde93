export { exampleNames } from './examples';
export { flags } from './flags';
export { errors, expectError, expectWarning, warnings } from './checks/noise';
export { render, renderMocked, renderExample, type RenderOptions } from './render';
export { deferred, frame, settle, sleep, until } from './time';
export { user } from './user';
export type { View } from './view';
