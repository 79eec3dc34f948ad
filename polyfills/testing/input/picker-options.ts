// https://wicg.github.io/file-system-access/#api-filepickeroptions
import type { OpenOptions } from '../../../adapters/read/pick/open-file.ts';

const MEDIA_TYPE = /^\s*[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+\s*$/;
const EXTENSION = /^\.[a-z\d+.]{0,14}[a-z\d+]$/i;
const FOLDER = /^(desktop|documents|downloads|music|pictures|videos)$/;

/** Throws the TypeError with which Chromium would refuse to open a picker. */
export function checkPickerOptions(options: OpenOptions): void {
  const { id = '', startIn = 'desktop', mode = 'read', types = [] } = options;
  function check(isValid: unknown, why: string): void {
    if (!isValid) throw new TypeError(`Cannot open the picker: ${why}`);
  }
  check(/^[\w-]{0,32}$/.test(id), `the ID "${id}" is not up to 32 letters, digits, _ or -`);
  check(
    Object(startIn).kind || FOLDER.test(String(startIn)),
    "'startIn' is no handle or known folder",
  );
  check(/^read(write)?$/.test(mode), "'mode' is neither read nor readwrite");
  check(types.length || !options.excludeAcceptAllOption, 'it would offer no type');
  for (const { accept = {} } of types) {
    for (const [type, extensions] of Object.entries(accept)) {
      check(MEDIA_TYPE.test(type), `"${type}" is not a media type without parameters`);
      for (const extension of [extensions].flat()) {
        check(EXTENSION.test(extension), `"${extension}" is not an extension such as .csv`);
      }
    }
  }
}
