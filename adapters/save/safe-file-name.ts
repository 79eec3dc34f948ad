import { toWellFormed } from '../convert/well-formed.ts';

/** Of the 255 bytes that file systems allow, browsers need some for ` (1)` and `.crdownload`. */
const MAX_BYTES = 200;

/** Separators and what else Windows or an engine replaces; control, direction and format characters. */
const FORBIDDEN =
  // eslint-disable-next-line no-control-regex
  /[\0-\x1f"%*/:<>?\\|\x7f-\x9f\xad\u061c\u180e\u200b-\u200f\u2028-\u202e\u2060-\u206f\ufeff\ufff9-\uffff]/g;

const WINDOWS_DEVICE =
  /^(con|prn|aux|nul|(com|lpt)[\d\xb9\xb2\xb3]|(clock|conin|conout)\$) ?(\.|$)/i;

const utf8Length = (text: string): number => encodeURI(text).replace(/%../g, '_').length;

/**
 * A name that every engine and file system keeps as it is. What may not be in one becomes `_`, and
 * a name of more than 200 bytes is cut before its extension. An empty name becomes `download`.
 *
 * @example
 * safeFileName('2017/05/06 18:33.csv'); // '2017_05_06 18_33.csv'
 */
export function safeFileName(name: string): string {
  const clean = toWellFormed(name)
    .replace(FORBIDDEN, '_')
    .replace(/\s+/g, ' ')
    .replace(/^ /, '')
    .replace(WINDOWS_DEVICE, '_$&');
  const extension = /(\.\w{1,10}){0,2}$/.exec(clean)![0];
  let stem = clean.slice(0, Math.min(clean.length - extension.length, MAX_BYTES));
  while (utf8Length(toWellFormed(stem) + extension) > MAX_BYTES) stem = stem.slice(0, -1);
  const cut = stem.replace(/[\ud800-\udbff]$/, '') + extension;
  return cut.replace(/[ .]+$/, '').replace(/^[.~]|~$/g, '_') || 'download';
}
