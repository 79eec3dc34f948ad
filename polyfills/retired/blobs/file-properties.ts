import { unlessPolyfill } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Feature } from '../../feature.ts';
import { hasAll } from '../members.ts';

/**
 * Reads `lastModified` only if it is native. Our polyfill of it reads `lastModifiedDate`, so using
 * that would recurse forever.
 */
function modificationTime(file: File): number {
  for (let owner: object | null = file; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, 'lastModified');
    if (found && (!found.get || unlessPolyfill(found.get))) return file.lastModified;
  }
  return Date.now();
}

/**
 * The real prototype of a new File. IE 10 lacks `setPrototypeOf`, so a polyfilled File has Blob's.
 */
function filePrototype({ File }: Scope): File {
  try {
    return Object.getPrototypeOf(new File([], ''));
  } catch {
    return File.prototype;
  }
}

const PROPERTIES: Record<string, (file: File) => unknown> = {
  fileName: (file) => file.name,
  fileSize: (file) => file.size,
  lastModifiedDate: (file) => new Date(modificationTime(file)),
};

/** `fileName`, `fileSize` and `lastModifiedDate` of a File. */
export const fileProperties: Feature = {
  id: 'retired.file-properties',
  probe: (scope) => hasAll(filePrototype(scope), Object.keys(PROPERTIES)),
  requires: ({ File }) => File,
  install(scope, patch) {
    const prototype = filePrototype(scope);
    for (const key of Object.keys(PROPERTIES)) {
      if (key in prototype) continue;
      patch.accessor(
        prototype,
        key,
        function () {
          return PROPERTIES[key]!(this);
        },
        // Allow assignment: modern code may store its own data under these names.
        function (value) {
          const plain = { value, writable: true, enumerable: true, configurable: true };
          Object.defineProperty(this, key, plain);
        },
      );
    }
  },
};
