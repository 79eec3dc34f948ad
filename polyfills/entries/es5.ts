import './builtins.ts';

export { installation } from './auto.ts';
