import { toWellFormed } from '../../convert/text.ts';

/** Of the 255 bytes that file systems allow, browsers need some for ` (1)` and `.crdownload`. */
const MAX_BYTES = 200;

/** Path separators, other characters that Windows or a browser replaces, and invisible ones. */
const FORBIDDEN =
  // eslint-disable-next-line no-control-regex
  /[\0-\x1f"%*/:<>?\\|~-\x9f\xad\u0600-\u0605\u061c\u06dd\u070f\u0890\u0891\u08e2\u180e\u200b-\u200f\u2028-\u202e\u2060-\u206f\ufdd0-\ufdef\ufeff\ufff9-\ufffb\ufffe\uffff]|\udb40[\udc00-\udc7f]/g;

const WINDOWS_DEVICE =
  /^(con|prn|aux|nul|(com|lpt)[\d\xb9\xb2\xb3]|(clock|conin|conout)\$) ?(\.|$)/i;

const utf8Length = (text: string): number => encodeURI(text).replace(/%../g, '_').length;

/**
 * A name that every engine and file system keeps as it is. Forbidden characters become `_`, and
 * a name of more than 200 bytes is cut before its extension. An empty name becomes `download`.
 *
 * @example
 * safeFileName('2017/05/06 18:33.csv'); // '2017_05_06 18_33.csv'
 */
export function safeFileName(name: string): string {
  const clean = toWellFormed(name)
    .replace(FORBIDDEN, '_')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(WINDOWS_DEVICE, '_$&');
  const extension = /(\.[^. ]{1,10}){0,2}$/.exec(clean)![0];
  const characters =
    clean.slice(0, clean.length - extension.length).match(/[\ud800-\udbff]?./g) || [];
  let room = MAX_BYTES - utf8Length(extension);
  const stem = characters.filter((character) => (room -= utf8Length(character)) >= 0).join('');
  return (stem + extension).replace(/[ .]+$/, '').replace(/^\./, '_') || 'download';
}
