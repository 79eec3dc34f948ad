import { safeFileName } from './safe-file-name.ts';

/** A parameter: a value in quotes, which may lack the closing one, or all up to the next separator. */
const PARAMETER = /(?:^|[;,\s])([\w*]+)\s*=\s*(?:"((?:\\"(?!\s*$)|[^"])*)|([^;]*))/g;

/** A header that was sent twice arrives joined by a comma. */
const SECOND_HEADER = /,\s*(?:attachment|inline)\s*;/i;

/** `charset'language'value`, of which some servers send only the value. */
const EXTENDED_VALUE = /^(?:([\w-]*)'[\w-]*')?([^]*)/;

/** Reads a string of bytes as UTF-8. Invalid UTF-8 is read as Latin-1, HTTP's default. */
function decodeBytes(bytes: string, charset = 'utf-8'): string {
  try {
    if (/^(utf-?8)?$/i.test(charset)) return decodeURIComponent(escape(bytes));
    return new TextDecoder(charset).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return bytes;
  }
}

/** `=?UTF-8?B?0YI=?=`, the encoded words of mail (RFC 2047), which Java and PHP servers send too. */
function decodeWords(text: string): string {
  return text.replace(
    /=\?([\w-]+)\?([bq])\?([^?]*)\?=(\s+(?==\?))?/gi,
    (word, charset, kind, data) => {
      try {
        return decodeBytes(
          /b/i.test(kind) ? atob(data) : unescape(data.replace(/_/g, ' ').replace(/=/g, '%')),
          charset,
        );
      } catch {
        return word;
      }
    },
  );
}

/** The last part of a path, percent-decoded where that gives UTF-8. */
export function baseName(path: string): string | undefined {
  let decoded = path;
  try {
    decoded = decodeURIComponent(path);
  } catch {
    // Not percent-encoding, so keep the text as it is.
  }
  const name = decoded.split(/[/\\]/).pop()!;
  return /[^.\s]/.test(name) ? safeFileName(name) : undefined;
}

type Parameters = Record<string, string | undefined>;

/** The first value of each parameter, by its name in lower case. */
function parametersOf(header: string): Parameters {
  const values: Parameters = {};
  header.replace(PARAMETER, (parameter, name: string, quoted?: string, bare?: string) => {
    values[name.toLowerCase()] ||= bare
      ? bare.trim().replace(/^'(.*)'$/, '$1')
      : quoted?.replace(/\\(["\\])/g, '$1');
    return parameter;
  });
  return values;
}

/** `filename*`, or its numbered parts `filename*0`, `filename*1`… (RFC 2231). */
function extendedValue(values: Parameters): string {
  let value = values['filename*'] || '';
  for (let index = 0; ; index++) {
    const part = values[`filename*${index}*`] || values[`filename*${index}`];
    if (!part) return value;
    value += part;
  }
}

/**
 * The file name in a Content-Disposition header, without a path and made safe. It takes what real
 * servers send besides what the standard allows: no quotes, raw UTF-8, percent-encoding, encoded words.
 *
 * @example
 * fileNameFromHeader(`attachment; filename="x"; filename*=UTF-8''%D1%82.jpg`); // 'т.jpg'
 */
export function fileNameFromHeader(
  contentDisposition: string | null | undefined,
): string | undefined {
  const values = parametersOf((contentDisposition || '').split(SECOND_HEADER)[0]!);
  const plain = baseName(decodeWords(decodeBytes(values.filename || '')));
  const [, charset = '', escaped] = EXTENDED_VALUE.exec(extendedValue(values))!;
  const bytes = unescape(escaped!.replace(/^"(.*)"$/, '$1'));
  const decoded = decodeBytes(bytes, charset);
  // Prefer `filename` if `filename*` claims to be UTF-8 but is not.
  const isMislabelled = decoded === bytes && /[\x80-\xff]/.test(bytes) && /^utf/i.test(charset);
  if (plain && isMislabelled) return plain;
  return baseName(decoded.replace(/%/g, '%25')) || plain;
}
