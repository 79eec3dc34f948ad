import './builtins.ts';
import './streams.ts';

export { installation } from './auto.ts';
