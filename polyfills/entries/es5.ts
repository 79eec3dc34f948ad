import './builtins.ts';
import './streams.ts';
import './old-engines.ts';

export { installation } from './auto.ts';
