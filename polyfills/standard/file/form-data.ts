import { POLYFILL_MARK } from '../../../adapters/platform/marks.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import type { Feature } from '../../feature.ts';
import { slotOf } from '../webidl/interface.ts';

/** Whether a File's name is one that a script has put on it. */
const isNamedBlob = (file: File): boolean =>
  slotOf('name') in file || Object.hasOwnProperty.call(file, 'name');

/**
 * Where our File is really a Blob, FormData would send it under the name "blob", so pass its name.
 * https://xhr.spec.whatwg.org/#dom-formdata-append
 */
export const fileFormData: Feature = {
  id: 'file.form-data',
  // Old engines cannot list a FormData's entries, so test the File instead.
  probe: ({ File, FormData }) =>
    POLYFILL_MARK in FormData.prototype.append ||
    !(POLYFILL_MARK in File && isNamedBlob(new File([], ''))),
  requires: ({ File, FormData }) => FormData && new File([], ''),
  install(scope, patch) {
    const { prototype } = scope.FormData;
    for (const method of ['append', 'set'] as const) {
      const add: (...args: unknown[]) => void = Object(prototype)[method];
      if (!add) continue;
      patch.define(prototype, method, function (this: FormData, ...args: unknown[]) {
        const value = args[1];
        if (isBlob(value, scope) && 'name' in value) args[2] ??= value.name;
        add.apply(this, args);
      });
    }
  },
};
