import { stringOfUnits } from './binary-string.ts';
import { decodeAs } from './text.ts';

/** ISO-8859-16 from byte A1 on. A space marks a byte that means the same as in Latin-1. */
const LATIN_10 =
  'ĄąŁ€„Š š Ș Ź źŻ  ČłŽ”  žčș ŒœŸż' +
  '   Ă Ć          ĐŃ   Ő ŚŰ    ĘȚ ' +
  '   ă ć          đń   ő śű    ęț ';

/**
 * Characters that ICU's decoders produce and the Encoding Standard's don't. Node 20 to 24 use ICU,
 * which reads a Big5 character from Hong Kong as private use, and the Korean 똠 as "\x8cc".
 */
const ICU_ONLY: Record<string, RegExp | undefined> = {
  big5: /[\x80\u2593\ue000-\uf8ff]/g,
  'euc-jp': /[\x80-\x9f\xa2\xa3\xac]/g,
  'euc-kr': /[\x80-\x9f\ue000-\uf8ff]/g,
  'koi8-u': /[\u255d\u256c]/g,
  'windows-874': /[\ue000-\uf8ff]/g,
  'windows-1253': /\xaa/g,
};

/**
 * Decodes a legacy encoding by https://encoding.spec.whatwg.org/, with U+FFFD where the engine would
 * give another character. Throws if the engine lacks TextDecoder or the encoding.
 */
export function decodeCodePage(label: string, bytes: Uint8Array): string {
  // Node 20 lacks this encoding, and WebKitGTK 2.50 decodes it to an empty string.
  if (/^iso-8859-16$/i.test(label)) {
    return stringOfUnits(bytes).replace(
      /[\xa1-\xff]/g,
      (byte) => LATIN_10[byte.charCodeAt(0) - 0xa1]!.trim() || byte,
    );
  }
  // The standard decodes GBK as GB18030. Node 20 has an older table for it.
  const encoding = new TextDecoder(label).encoding.replace('gbk', 'gb18030');
  const text = decodeAs(encoding, bytes);
  return ICU_ONLY[encoding] ? text.replace(ICU_ONLY[encoding], '\ufffd') : text;
}
