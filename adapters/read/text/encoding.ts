/** How text is laid out in bytes. */
export interface Encoding {
  name: string;
  /** The bytes in a code unit. */
  unitSize: number;
  bigEndian?: boolean;
}

export const UTF_8: Encoding = { name: 'utf-8', unitSize: 1 };

export const WIDE_ENCODINGS: Encoding[] = [
  { name: 'utf-16le', unitSize: 2 },
  { name: 'utf-16be', unitSize: 2, bigEndian: true },
  { name: 'utf-32le', unitSize: 4 },
  { name: 'utf-32be', unitSize: 4, bigEndian: true },
];

/** The Unicode encoding that a label names, or undefined for any other label. */
export function unicodeEncoding(label: string): Encoding | undefined {
  if (/utf-?8$/i.test(label)) return UTF_8;
  if (!/^utf-?(16|32)|unicode(f...)?$|ucs-2$/i.test(label)) return undefined;
  const unitSize = /32/.test(label) ? 4 : 2;
  const bigEndian = /be$|fffe$/i.test(label);
  return WIDE_ENCODINGS.filter((it) => it.unitSize === unitSize && !it.bigEndian !== bigEndian)[0];
}

/** The code unit that starts at a byte offset. */
export function unitAt(
  bytes: Uint8Array,
  offset: number,
  { unitSize, bigEndian }: Encoding,
): number {
  let unit = 0;
  for (let index = 0; index < unitSize; index++) {
    unit = unit * 256 + bytes[offset + (bigEndian ? index : unitSize - 1 - index)]!;
  }
  return unit;
}
