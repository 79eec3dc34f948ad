import type { Feature } from '../../feature.ts';

/** `file.lastModified` on `lastModifiedDate`, for the files that a person picks. */
export const fileLastModified: Feature = {
  id: 'file.last-modified',
  probe: ({ File }) => 'lastModified' in File.prototype,
  requires: ({ File }) => File,
  install({ File }, patch) {
    patch.accessor(
      File.prototype,
      'lastModified',
      function () {
        // The standard asks for the current time where the file's is not known.
        return +((this as { lastModifiedDate?: Date }).lastModifiedDate || new Date());
      },
      // Assigning worked before, and the constructor of a test suite's stand-in File does it.
      function (value) {
        Object.defineProperty(this, 'lastModified', {
          value,
          writable: true,
          enumerable: true,
          configurable: true,
        });
      },
    );
  },
};
