import './es5/built-ins.ts';
import './es5/promise.ts';
import './es5/streams.ts';
import './old-engines.ts';

export { installation } from './auto.ts';
