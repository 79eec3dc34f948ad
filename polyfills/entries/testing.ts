export { installation } from './auto.ts';
