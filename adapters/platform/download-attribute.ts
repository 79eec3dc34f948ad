import { globalScope, type Scope } from './scope.ts';

/** Whether links honour `download`. iOS 10.3 to 12 has the property and ignores it. */
export function honoursDownload({ document, navigator }: Scope = globalScope): boolean {
  return (
    'download' in document.createElement('a') && !/\(iP.* OS (\d|1[0-2])_/.test(navigator.userAgent)
  );
}
