export { ignore } from './errors.ts';
