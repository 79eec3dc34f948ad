import { bytesOfBinaryString, stringOfUnits } from './binary-string.ts';

/** Replaces each lone surrogate with U+FFFD. */
export function toWellFormed(text: string): string {
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g, (match) =>
    match.length > 1 ? match : '\ufffd',
  );
}

/** Like `TextEncoder.encode`, but also works on engines without TextEncoder. */
export function encodeUTF8(text: string): Uint8Array<ArrayBuffer> {
  if (typeof TextEncoder === 'function') return new TextEncoder().encode(text);
  return bytesOfBinaryString(unescape(encodeURIComponent(toWellFormed(text))));
}

/** A byte that is not ASCII, with as much of a valid sequence as follows it. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]?|(\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{0,2}|[\x80-\xff]/g;

/** Decodes UTF-8, with U+FFFD for malformed bytes. Keeps a byte-order mark. */
export function decodeUTF8(bytes: Uint8Array): string {
  if (typeof TextDecoder === 'function') {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    const text = decoder.decode(bytes);
    // Chromium 70 gives one U+FFFD for each byte of a character that is cut short.
    const isStandard = decoder.decode(new Uint8Array([0xf0, 0x9f])) === '\ufffd';
    if (isStandard || text.indexOf('\ufffd') < 0) return text;
  }
  return stringOfUnits(bytes).replace(
    /[\x80-\xff]+/g,
    (run) => decodeValid(run) ?? run.replace(SEQUENCE, (one) => decodeValid(one) ?? '\ufffd'),
  );
}

function decodeValid(binary: string): string | undefined {
  try {
    return decodeURIComponent(escape(binary));
  } catch {
    return undefined;
  }
}

export function withoutBOM(text: string): string {
  return text.replace(/^\ufeff/, '');
}

/** Decodes with the engine's TextDecoder. Throws if that, or the encoding, is missing. */
export function decodeAs(label: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(label);
  // Without `stream`, Node 20 decodes windows-1252 as Latin-1, which has no euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
