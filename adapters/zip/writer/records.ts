// The records of a zip archive, as specified in
// https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT
import type { ByteWriter } from './byte-writer.ts';

/** The metadata of one file or folder. */
export interface Member {
  /** In UTF-8. */
  path: Uint8Array;
  isFolder: boolean;
  modified: Date;
  /** Where its local header starts. */
  offset: number;
  isDeflated: boolean;
  /** Whether its checksum and sizes are unknown in advance, and follow it in a data descriptor. */
  isStreamed: boolean;
  /** Whether it is known in advance to need 64-bit sizes. */
  isHuge: boolean;
  crc: number;
  size: number;
  packedSize: number;
}

/** The largest values of the classic fields. They also mean "see the Zip64 field". */
export const MAX_16 = 0xffff;
export const MAX_32 = 0xffff_ffff;

const VERSION_DEFLATE = 20;
const VERSION_ZIP64 = 45;
/** Claim Unix: for any other system, Info-ZIP decodes names with a DOS code page. */
const MADE_BY = (3 << 8) | VERSION_ZIP64;

const FLAG_DESCRIPTOR = 0x8;
const FLAG_UTF8 = 0x800;

/** Unix's mode in the upper half, and DOS's attributes in the lower. */
const FILE_ATTRIBUTES = 0o100644 << 16;
const FOLDER_ATTRIBUTES = (0o40755 << 16) | 0x10;

/** Local time in steps of two seconds, clamped to the years 1980 to 2107. */
function dosTime(date: Date): number {
  const years = date.getFullYear() - 1980;
  if (!(years >= 0)) return dosTime(new Date(1980, 0, 1));
  if (years > 127) return dosTime(new Date(2107, 11, 31));
  const day = (years << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return (
    (day << 16) | (date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1)
  );
}

/** The fields that a local header shares with the directory. `wide` holds the Zip64 values. */
function writeSharedFields(out: ByteWriter, member: Member, wide: number[]): void {
  const isZip64 = wide.length > 0;
  out
    .uint16(isZip64 ? VERSION_ZIP64 : VERSION_DEFLATE)
    .uint16(FLAG_UTF8 | (member.isStreamed ? FLAG_DESCRIPTOR : 0))
    .uint16(member.isDeflated ? 8 : 0)
    .uint32(dosTime(member.modified))
    .uint32(member.crc)
    .uint32(isZip64 ? MAX_32 : member.packedSize)
    .uint32(isZip64 ? MAX_32 : member.size)
    .uint16(member.path.length)
    .uint16(isZip64 ? 4 + 8 * wide.length : 0);
}

function writeZip64Field(out: ByteWriter, wide: number[]): void {
  if (wide.length > 0) out.uint16(1).uint16(8 * wide.length);
  for (const value of wide) out.uint64(value);
}

export function writeLocalHeader(out: ByteWriter, member: Member): void {
  const wide = member.isHuge ? [member.size, member.packedSize] : [];
  writeSharedFields(out.uint32(0x04034b50), member, wide);
  writeZip64Field(out.bytes(member.path), wide);
}

/** Java infers the width of the sizes from the bytes it has read, so use 64 bits only if needed. */
export function writeDescriptor(out: ByteWriter, { crc, size, packedSize, isHuge }: Member): void {
  out.uint32(0x08074b50).uint32(crc);
  if (isHuge || Math.max(size, packedSize) > MAX_32) out.uint64(packedSize).uint64(size);
  else out.uint32(packedSize).uint32(size);
}

export function writeDirectoryEntry(out: ByteWriter, member: Member): void {
  const numbers = [member.size, member.packedSize, member.offset];
  const isZip64 = numbers.some((number) => number >= MAX_32);
  const wide = isZip64 ? numbers : [];
  writeSharedFields(out.uint32(0x02014b50).uint16(MADE_BY), member, wide);
  out
    .uint16(0) // The length of a comment.
    .uint16(0) // The disk.
    .uint16(0) // Whether it is text.
    .uint32(member.isFolder ? FOLDER_ATTRIBUTES : FILE_ATTRIBUTES)
    .uint32(isZip64 ? MAX_32 : member.offset);
  writeZip64Field(out.bytes(member.path), wide);
}

/** Writes the directory, of `count` entries, and the records that lead a reader to it. */
export function writeEnd(out: ByteWriter, directory: Uint8Array, count: number): void {
  const start = out.position;
  const end = out.bytes(directory).position;
  if (count >= MAX_16 || end >= MAX_32) {
    out.uint32(0x06064b50).uint64(44).uint16(MADE_BY).uint16(VERSION_ZIP64);
    out.uint32(0).uint32(0); // This disk, and the directory's.
    out.uint64(count).uint64(count).uint64(directory.length).uint64(start);
    // The locator: that record's disk and offset, and the number of disks.
    out.uint32(0x07064b50).uint32(0).uint64(end).uint32(1);
  }
  const shortCount = Math.min(count, MAX_16);
  out.uint32(0x06054b50).uint16(0).uint16(0).uint16(shortCount).uint16(shortCount);
  out.uint32(Math.min(directory.length, MAX_32)).uint32(Math.min(start, MAX_32));
  out.uint16(0); // The length of a comment.
}
