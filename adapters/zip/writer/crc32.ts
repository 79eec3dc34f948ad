let tables: Int32Array | undefined;

/** Eight tables of 256 entries. Table n has the CRC of a byte that n more bytes follow. */
function makeTables(): Int32Array {
  const table = new Int32Array(8 * 256);
  for (let index = 0; index < table.length; index++) {
    let sum = index < 256 ? index : table[index - 256]!;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
    table[index] = sum;
  }
  return table;
}

/**
 * The CRC-32 of `bytes`, continuing from `previous`. It is most of the work for files that we don't
 * compress, so it uses slicing-by-8, which is several times faster than one byte at a time.
 */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const table = (tables ||= makeTables());
  let sum = ~previous;
  let index = 0;
  for (const end = bytes.length - 7; index < end; index += 8) {
    sum =
      table[0x700 | ((sum & 0xff) ^ bytes[index]!)]! ^
      table[0x600 | (((sum >>> 8) & 0xff) ^ bytes[index + 1]!)]! ^
      table[0x500 | (((sum >>> 16) & 0xff) ^ bytes[index + 2]!)]! ^
      table[0x400 | ((sum >>> 24) ^ bytes[index + 3]!)]! ^
      table[0x300 | bytes[index + 4]!]! ^
      table[0x200 | bytes[index + 5]!]! ^
      table[0x100 | bytes[index + 6]!]! ^
      table[bytes[index + 7]!]!;
  }
  for (; index < bytes.length; index++) sum = (sum >>> 8) ^ table[(sum & 0xff) ^ bytes[index]!]!;
  return ~sum >>> 0;
}
