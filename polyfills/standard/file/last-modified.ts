import type { Feature } from '../../feature.ts';

/**
 * `lastModified` for picked files, from `lastModifiedDate`. It is missing in IE 11 and before
 * Safari 10.
 * https://w3c.github.io/FileAPI/#dfn-lastModified
 */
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
      // Keep assignment working: a test suite's fake File sets this in its constructor.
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
