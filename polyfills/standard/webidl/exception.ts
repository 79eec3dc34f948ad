import type { Scope } from '../../../adapters/platform/scope.ts';
import { setPrototype, withAttributes } from './interface.ts';

/** The codes of the errors that a read can have. The others have none. */
const CODES: Record<string, number> = {
  NotFoundError: 8,
  InvalidStateError: 11,
  SecurityError: 18,
};

/** An error as a DOMException with its code: old engines can construct none, and happy-dom has no code. */
export function asDOMException({ DOMException }: Scope, error: Error): Error {
  if (!DOMException || 'code' in error) return error;
  const { name, message, toString } = error;
  setPrototype(error, DOMException.prototype);
  const code = CODES[name] || 0;
  return withAttributes(error, { name, message, code, toString, constructor: DOMException });
}
