import { platformError } from '../platform/errors.ts';

/** The error of a save that failed, in the form that all of ours have. */
export function cannotSave(why: string, name = 'NotSupportedError'): Error {
  return platformError(name, 'Cannot save: ' + why);
}
