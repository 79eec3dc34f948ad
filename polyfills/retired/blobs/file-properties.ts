import { unlessPolyfill } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Feature } from '../../feature.ts';
import { hasAll } from '../members.ts';

/** The polyfill of `lastModified` reads `lastModifiedDate`, so only the engine's own will do. */
function modificationTime(file: File): number {
  for (let owner: object | null = file; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, 'lastModified');
    if (found && (!found.get || unlessPolyfill(found.get))) return file.lastModified;
  }
  return Date.now();
}

/** IE 10 cannot change a prototype, so there a File from the polyfill has that of a Blob. */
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
        // Code written since these names went may store its own data under them.
        function (value) {
          const plain = { value, writable: true, enumerable: true, configurable: true };
          Object.defineProperty(this, key, plain);
        },
      );
    }
  },
};
