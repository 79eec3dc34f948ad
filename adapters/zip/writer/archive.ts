import { deflateSync } from 'fflate';
import { encodeUTF8 } from '../../convert/text.ts';
import { pacer } from '../../platform/task.ts';
import type { ByteReader } from '../../save/common/types.ts';
import type { ChunkReader } from '../../save/source/stream.ts';
import { blockReader } from './blocks.ts';
import { ByteWriter } from './byte-writer.ts';
import { crc32 } from './crc32.ts';
import { deflaterFor, type Deflater } from './deflaters.ts';
import { namesFolder, pathAllocator } from './paths.ts';
import {
  MAX_16,
  MAX_32,
  writeDescriptor,
  writeDirectoryEntry,
  writeEnd,
  writeLocalHeader,
  type Member,
} from './records.ts';

/** A file or folder that is ready to be written. */
export interface OpenEntry extends ByteReader {
  name: string;
  modified: Date;
}

export interface Entries {
  /** Opens the next entry. Resolves to undefined after the last. */
  next(): Promise<OpenEntry | undefined>;
  cancel(reason: unknown): unknown;
}

/** A file that is being written block by block. */
interface LargeFile {
  member: Member;
  deflater: Deflater;
  /** The offset of its data in the archive. */
  start: number;
  nextBlock(): Promise<Uint8Array<ArrayBuffer>>;
}

/** The limit of an uncompressed deflate block. Compressing this much takes a few milliseconds. */
const BLOCK_SIZE = MAX_16;
/** Below this size a file is deflated at once, which costs less than setting up a stream. */
const SMALL_FILE = 4096;
/** Below this size deflating would save a few bytes at best. */
const TINY_FILE = 128;
/** Output is buffered until it reaches this size. */
const CHUNK_SIZE = 2 ** 16;

/** Streams an archive. An entry is opened and read only after the output before it is consumed. */
export function archiveReader(entries: Entries): ChunkReader {
  const out = new ByteWriter();
  const directory = new ByteWriter();
  const buffer = new Uint8Array(BLOCK_SIZE);
  const paths = pathAllocator();
  const pace = pacer();
  let count = 0;
  let entry: OpenEntry | undefined;
  let largeFile: LargeFile | undefined;
  let isFinished = false;

  function finishEntry(member: Member): void {
    writeDirectoryEntry(directory, member);
    count++;
    entry = largeFile = undefined;
  }

  async function startEntry({ name, modified, size = 0, read }: OpenEntry): Promise<void> {
    const nextBlock = blockReader(read, buffer, pace);
    const block = await nextBlock();
    const isFolder = block.length === 0 && namesFolder(name);
    // Refuse an overlong path now, before its folders are allocated.
    if (name.length > MAX_16) refusePath(name);
    const path = isFolder ? paths.forFolder(name) : paths.forFile(name);
    if (!path) return;
    const isStreamed = block.length >= SMALL_FILE;
    const member: Member = {
      path: encodePath(path),
      isFolder,
      modified,
      offset: out.position,
      isDeflated: isStreamed,
      isStreamed,
      isHuge: size > MAX_32,
      crc: 0,
      size: 0,
      packedSize: 0,
    };
    if (!isStreamed) return finishEntry(writeSmallFile(out, member, block));
    writeLocalHeader(out, member);
    largeFile = { member, deflater: deflaterFor(path, out), start: out.position, nextBlock };
    return writeBlock(largeFile, block);
  }

  async function writeBlock(
    { member, deflater, start }: LargeFile,
    block: Uint8Array<ArrayBuffer>,
  ): Promise<void> {
    member.size += block.length;
    if (block.length > 0) await deflater.write(block);
    if (block.length === BLOCK_SIZE) return;
    member.crc = await deflater.end();
    member.packedSize = out.position - start;
    writeDescriptor(out, member);
    finishEntry(member);
  }

  async function step(): Promise<unknown> {
    if (largeFile) return writeBlock(largeFile, await largeFile.nextBlock());
    entry = await entries.next();
    // The archive may have been cancelled while the entry was being opened.
    if (entry) return isFinished ? entry.cancel(undefined) : startEntry(entry);
    isFinished = true;
    return writeEnd(out, directory.take(), count);
  }

  return {
    async read() {
      while (!isFinished && out.length < CHUNK_SIZE) await (pace() ?? step());
      return { done: out.length === 0, value: out.take() };
    },
    cancel(reason) {
      isFinished = true;
      return Promise.all([entries.cancel(reason), entry?.cancel(reason)]);
    },
  };
}

function encodePath(path: string): Uint8Array {
  const bytes = encodeUTF8(path);
  return bytes.length > MAX_16 ? refusePath(path) : bytes;
}

function refusePath(path: string): never {
  throw new TypeError(`Cannot zip ${path.slice(0, 40)}…: a path has at most ${MAX_16} bytes`);
}

/** Writes a file with its checksum and sizes in the local header, and sets them on `member`. */
function writeSmallFile(out: ByteWriter, member: Member, bytes: Uint8Array): Member {
  const deflated = bytes.length < TINY_FILE ? bytes : deflateSync(bytes);
  member.isDeflated = deflated.length < bytes.length;
  const packed = member.isDeflated ? deflated : bytes;
  member.crc = crc32(bytes);
  member.size = bytes.length;
  member.packedSize = packed.length;
  writeLocalHeader(out, member);
  out.bytes(packed);
  return member;
}
