import { define, without, type Trait } from '../edit.ts';
import { createObjectURL, revokeObjectURL } from '../natives.ts';

/** Before the URL constructor, `URL` or `webkitURL` was a plain object with two functions. */
export function objectURLsOn(name: 'URL' | 'webkitURL'): Trait {
  return () => {
    without('URL webkitURL')();
    define(name, { createObjectURL, revokeObjectURL });
  };
}
