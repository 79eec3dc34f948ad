export type { Targets } from './browsers.ts';
export { compat, type Compat, type CompatOptions } from './compat.ts';
