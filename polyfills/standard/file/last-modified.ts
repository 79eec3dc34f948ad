import type { Feature } from '../../feature.ts';

/** `file.lastModified` on `lastModifiedDate`, for the files that a person picks. */
export const fileLastModified: Feature = {
  id: 'file.last-modified',
  probe: ({ File }) => 'lastModified' in File.prototype,
  requires: ({ File }) => File,
  install({ File }, patch) {
    patch.accessor(File.prototype, 'lastModified', function () {
      // The standard asks for the present where the time is not known.
      return +((this as { lastModifiedDate?: Date }).lastModifiedDate || new Date());
    });
  },
};
