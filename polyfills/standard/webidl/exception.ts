import type { Scope } from '../../../adapters/platform/scope.ts';
import { setPrototype, withAttributes } from './interface.ts';

/** The legacy codes of the errors that a read can raise. All others have code 0. */
const CODES: Record<string, number> = {
  NotFoundError: 8,
  InvalidStateError: 11,
  SecurityError: 18,
};

/**
 * Makes an error look like a DOMException with a `code`. None can be constructed before Chrome 46,
 * Firefox 37, Safari 10.1 and Edge 79, and that of happy-dom 21 has no code.
 * https://webidl.spec.whatwg.org/#idl-DOMException
 */
export function asDOMException({ DOMException }: Scope, error: Error): Error {
  if (!DOMException || 'code' in error) return error;
  const { name, message, toString } = error;
  setPrototype(error, DOMException.prototype);
  const code = CODES[name] || 0;
  return withAttributes(error, { name, message, code, toString, constructor: DOMException });
}
