import type { Content } from './types.ts';

/** Past 64 KiB, and past the number of arguments that a call takes in most engines. */
export const MEDIUM = 300_007;
/** Past 2 MiB, where `data:` URLs end. */
export const LARGE = 2_200_003;
/** For data that only the host checks: over 4 MiB and 5 MB, and no multiple of a chunk size. */
export const HUGE = 5_300_003;

/** Text that hand-written encoders, decoders and escapes get wrong. */
export const AWKWARD_TEXT =
  ' \0\x7f\x80\xff\u07ff\u0800\ud7ff\ue000\ufeff\ufffd\ud800\udc00😀𠮷\udbff\udffd' +
  'e\u0301\u2028%41%zz+#&<"\\\r\n\r\t\n\0 ';

/** Whatever takes bytes for text loses this mark, and may trim or convert the rest. */
export const MARKED_TEXT = '\ufeff é\r\n\n ';

export const AWKWARD_NAME = "é т 中 😀 50%25 #1 a+b;c,d='e'.Tar.bin";

export function repeat(text: string, count: number): string {
  return new Array(count + 1).join(text);
}

const BLOCK = 4096;

/** 33 blocks of 1- to 4-byte characters, so that any chunk size splits some character. */
export const denseText = (): string => repeat('aé€😀\n', 3 * BLOCK);

let builtText: string | undefined;

/**
 * Text of more than `LARGE` bytes. After a dense start it is mostly ASCII, which old engines handle
 * faster, with one character across the end of each block.
 */
export function largeText(): string {
  if (builtText) return builtText;
  const filler = repeat('-', BLOCK - 8);
  const pieces = [denseText(), 'start:' + filler];
  while (pieces.length * BLOCK < LARGE) pieces.push(`😀${1000 + pieces.length}${filler}`);
  return (builtText = pieces.join(''));
}

/** All 256 byte values. The pattern's length is prime, so a misplaced chunk changes the data. */
const BYTE_UNIT: number[] = [];
while (BYTE_UNIT.length < 257) BYTE_UNIT.push(BYTE_UNIT.length % 256);

/** The bytes of `sampleBytes`, for the host to make. */
export const sampleContent = (size: number): Content => ({ repeat: BYTE_UNIT, size });

export function sampleBytes(size: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(size);
  bytes.set(BYTE_UNIT.slice(0, size));
  for (let filled = BYTE_UNIT.length; filled < size; filled *= 2) {
    bytes.set(bytes.subarray(0, Math.min(filled, size - filled)), filled);
  }
  return bytes;
}

/** The same bytes, one to a character. */
export function sampleBinaryString(size: number): string {
  const unit = String.fromCharCode(...BYTE_UNIT);
  return repeat(unit, Math.ceil(size / unit.length)).slice(0, size);
}

export function sampleBlob(size: number, type = ''): Blob {
  return new Blob([sampleBytes(size).buffer], { type });
}

/** A GIF of one pixel. */
export function pixel(): Blob {
  const hex = '474946383961010001008000000000ffffffff2c00000000010001000002024401003b';
  const bytes = new Uint8Array(hex.match(/../g)!.map((pair) => parseInt(pair, 16)));
  return new Blob([bytes.buffer], { type: 'image/gif' });
}
