import { globalScope } from './scope.ts';

export function isFirefox(): boolean {
  return /Firefox\//.test(globalScope.navigator?.userAgent);
}
