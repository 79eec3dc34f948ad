import './es5/built-ins.ts';
import './es5/promise.ts';
// Blobwright does not call it, but apps that load `es5` for their Promise may.
import 'core-js/modules/es.promise.finally.js';
import './es5/streams.ts';
import './old-engines.ts';

export { installation } from './auto.ts';
