import type { WithProcess } from './node-process.ts';
import type { Scope } from './scope.ts';

/** What `endings: 'native'` stands for on this system. */
export function nativeLineEnding(scope: Scope): string {
  return /^win/i.test(scope.navigator?.platform || (scope as WithProcess).process?.platform || '')
    ? '\r\n'
    : '\n';
}
