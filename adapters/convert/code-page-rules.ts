/** The bytes of a character, as one big-endian number. */
export type Code = number;

/** Where an encoder of https://encoding.spec.whatwg.org/ is not just the inverse of its decoder. */
export interface Rules {
  /** A range of codes that are decoded, but never encoded. */
  readOnly?: [Code, Code];
  /** Codes by code point, for characters that don't round-trip or that use the later of two codes. */
  exceptions?: Record<number, Code>;
}

/** Each multi-byte code page decodes this code differently, which identifies it under any label. */
export const PROBE_CODE = 0xb0a1;

/** The rules of the code page that decodes PROBE_CODE to `probe`. */
export function rulesOf(probe: string | undefined, isGB18030: boolean): Rules {
  // The yen sign, the overline and the minus sign borrow the codes of characters that look alike.
  const japanese = (minus: Code): Rules['exceptions'] => ({
    0xa5: 0x5c,
    0x203e: 0x7e,
    0x2212: minus,
  });

  switch (probe) {
    case '\uff70\uff61': // Shift_JIS, without NEC's copy of IBM's kanji and the user-defined area.
      return { readOnly: [0xed40, 0xf9fc], exceptions: japanese(0x817c) };
    case '\u4e9c': // EUC-JP
      return { exceptions: japanese(0xa1dd) };
    case '\u965b': // Big5, without the first rows of the Hong Kong supplement.
      return {
        readOnly: [0x80, 0xa0fe],
        exceptions: {
          0x2550: 0xf9f9,
          0x255e: 0xf9e9,
          0x2561: 0xf9eb,
          0x256a: 0xf9ea,
          0x4edd: 0xc6df, // Node decodes only its second code.
          0x5341: 0xa451,
          0x5345: 0xa4ca,
        },
      };
    case '\u554a': // GBK and GB18030. Private-use characters keep the codes that they had until 2022.
      return {
        exceptions: {
          0x20ac: isGB18030 ? 0xa2e3 : 0x80,
          0xe78d: 0xa6d9,
          0xe78e: 0xa6da,
          0xe78f: 0xa6db,
          0xe790: 0xa6dc,
          0xe791: 0xa6dd,
          0xe792: 0xa6de,
          0xe793: 0xa6df,
          0xe794: 0xa6ec,
          0xe795: 0xa6ed,
          0xe796: 0xa6f3,
          0xe81e: 0xfe59,
          0xe826: 0xfe61,
          0xe82b: 0xfe66,
          0xe82c: 0xfe67,
          0xe832: 0xfe6d,
          0xe843: 0xfe7e,
          0xe854: 0xfe90,
          0xe864: 0xfea0,
          0xfffd: isGB18030 ? 0x8431a437 : 0,
        },
      };
    default:
      return {};
  }
}

/** GB18030 encodes the rest of Unicode in four bytes, which count in base 126, 10, 126 and 10. */
export function fourByteCode(pointer: number): Code {
  const digit = (unit: number, values: number): number => Math.floor(pointer / unit) % values;
  return (
    0x81308130 +
    (digit(12600, 126) << 24) +
    (digit(1260, 10) << 16) +
    (digit(10, 126) << 8) +
    digit(1, 10)
  );
}
