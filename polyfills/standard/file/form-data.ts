import { platformError } from '../../../adapters/platform/errors.ts';
import { partsOf, POLYFILL_MARK } from '../../../adapters/platform/marks.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import type { Feature } from '../../feature.ts';
import { blobConstructor } from '../blob/constructor.ts';
import { fileConstructor } from './constructor.ts';

/**
 * FormData takes the name of a File that is a Blob underneath. It refuses a Blob in script, which
 * the engine would send as the text "[object Blob]".
 */
export const fileFormData: Feature = {
  id: 'file.form-data',
  buildsOn: [blobConstructor, fileConstructor],
  // Old engines cannot show what a FormData holds, but only our Files have a name of their own.
  probe: ({ File, FormData }) =>
    POLYFILL_MARK in FormData.prototype.append ||
    !(POLYFILL_MARK in File && Object.hasOwnProperty.call(new File([], ''), 'name')),
  requires: ({ File, FormData }) => FormData && new File([], ''),
  install(scope, patch) {
    const { prototype } = scope.FormData;
    for (const method of ['append', 'set'] as const) {
      const add: (...args: unknown[]) => void = Object(prototype)[method];
      if (!add) continue;
      patch.define(prototype, method, function (this: FormData, ...args: unknown[]) {
        const value = args[1];
        if (partsOf(value)) {
          const message = 'Cannot put a Blob in a FormData: this engine has no Blobs of its own';
          throw platformError('NotSupportedError', message, scope);
        }
        if (isBlob(value, scope) && 'name' in value) args[2] ??= value.name;
        add.apply(this, args);
      });
    }
  },
};
