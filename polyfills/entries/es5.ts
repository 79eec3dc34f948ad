import './builtins.ts';
import './base64.ts';
import './streams.ts';

export { installation } from './auto.ts';
