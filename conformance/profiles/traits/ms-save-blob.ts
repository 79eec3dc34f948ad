import { define, type Trait } from '../edit.ts';
import { Blob } from '../natives.ts';
import { realDownload } from '../real-download.ts';

function saveBlob(this: unknown, blob: unknown, name: unknown = 'download'): boolean {
  if (this !== navigator) throw new TypeError('Invalid calling object');
  if (!(blob instanceof Blob)) throw new TypeError('Invalid argument.');
  realDownload(blob, String(name));
  return true;
}

/** As if the user chose Save each time. */
export const msSaveBlob: Trait = () => {
  define('Navigator#msSaveBlob', saveBlob);
  define('Navigator#msSaveOrOpenBlob', saveBlob);
};
