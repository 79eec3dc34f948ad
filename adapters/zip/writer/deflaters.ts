import { Deflate } from 'fflate';
import { ignore } from '../../save/common/waiting.ts';
import { ByteWriter } from './byte-writer.ts';
import { crc32 } from './crc32.ts';

/** Writes one file in the deflate format. It writes only while one of its calls is awaited. */
export interface Deflater {
  /** Takes at most 65,535 bytes, and has no more use for them afterwards. */
  write(block: Uint8Array<ArrayBuffer>): void | Promise<void>;
  /** Gives the checksum of all the blocks. */
  end(): number | Promise<number>;
}

/** Formats that are compressed already. */
const COMPRESSED =
  /\.(zip|t?gz|bz2|7z|rar|xz|zst|jpe?g|png|gif|webp|avif|hei[cf]|jxl|mp[34]|m4[av]|mov|mkv|webm|og[agv]|opus|aac|flac|woff2?|epub|od[tsp]|(doc|xls|ppt)x)$/i;

const GZIP_HEADER_SIZE = 10;
const GZIP_TRAILER_SIZE = 8;

export function deflaterFor(path: string, out: ByteWriter): Deflater {
  if (COMPRESSED.test(path)) return verbatimDeflater(out);
  return typeof CompressionStream === 'function' ? engineDeflater(out) : scriptDeflater(out);
}

/**
 * Deflate's blocks of plain bytes. Zip's own "stored" method would spare five bytes a block, but a
 * reader that streams cannot find the end of such a file unless its size and checksum come first.
 */
function verbatimDeflater(out: ByteWriter): Deflater {
  let crc = 0;
  return {
    write(block) {
      crc = crc32(block, crc);
      out.uint8(0).uint16(block.length).uint16(~block.length).bytes(block);
    },
    end() {
      out.uint8(1).uint16(0).uint16(~0); // The last block, which is empty.
      return crc;
    },
  };
}

function scriptDeflater(out: ByteWriter): Deflater {
  const deflate = new Deflate((bytes) => out.bytes(bytes));
  let crc = 0;
  return {
    write(block) {
      crc = crc32(block, crc);
      deflate.push(block);
    },
    end() {
      deflate.push(new Uint8Array(0), true);
      return crc;
    },
  };
}

/** Unwraps gzip, which more engines have than raw deflate, and which brings the checksum with it. */
function engineDeflater(out: ByteWriter): Deflater {
  const { readable, writable } = new CompressionStream('gzip');
  const writer = writable.getWriter();
  const arrived = new ByteWriter();
  const gathering = gather(readable.getReader(), arrived);
  // A failure also rejects the write, which reports it.
  gathering.catch(ignore);
  let headerLeft = GZIP_HEADER_SIZE;

  /** Passes on what has arrived, but for the header and the last bytes, which may be the trailer. */
  function pass(): void {
    if (arrived.length < headerLeft + GZIP_TRAILER_SIZE) return;
    const bytes = arrived.take();
    out.bytes(bytes.subarray(headerLeft, -GZIP_TRAILER_SIZE));
    arrived.bytes(bytes.subarray(-GZIP_TRAILER_SIZE));
    headerLeft = 0;
  }

  return {
    write: (block) => writer.write(block).then(pass),
    async end() {
      await Promise.all([writer.close(), gathering]);
      pass();
      return new DataView(arrived.take().buffer).getUint32(0, true);
    },
  };
}

async function gather(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  into: ByteWriter,
): Promise<void> {
  for (;;) {
    const { value } = await reader.read();
    if (!value) return;
    into.bytes(value);
  }
}
