import { unlessPolyfill } from '../../../adapters/platform/polyfill-mark.ts';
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

const PROPERTIES: Record<string, (file: File) => unknown> = {
  fileName: (file) => file.name,
  fileSize: (file) => file.size,
  lastModifiedDate: (file) => new Date(modificationTime(file)),
};

/** `fileName`, `fileSize` and `lastModifiedDate` of a File. */
export const fileProperties: Feature = {
  id: 'retired.file-properties',
  probe: ({ File }) => hasAll(File.prototype, Object.keys(PROPERTIES)),
  requires: ({ File }) => File,
  install({ File: { prototype } }, patch) {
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
