import { globalScope, type Scope } from './scope.ts';

/** An error with one of the platform's names: a DOMException wherever one can be constructed. */
export function platformError(name: string, message: string, scope: Scope = globalScope): Error {
  try {
    return new scope.DOMException(message, name);
  } catch {
    const error = new Error(message);
    error.name = name;
    return error;
  }
}
