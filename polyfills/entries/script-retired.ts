export { installation } from './retired.ts';
