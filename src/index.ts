import { joinery } from './core';

export default joinery.name;

export * from './core';
export * from './compose/ids';
export * from './compose/slots';
export * from './compose/dynamic';
export * from './widgets/tabs';
export * from './collections/list';
export * from './collections/tree';
export * from './collections/table';
export * from './collections/facet';
export * from './widgets/dialog';
export * from './widgets/confirm';
export * from './widgets/menu';
export * from './widgets/tooltip';
export * from './widgets/accordion';
export * from './widgets/carousel';
export * from './widgets/sentence';
