import { Deflate } from 'fflate';
import { ignore } from '../../save/common/errors.ts';
import { ByteWriter } from './byte-writer.ts';
import { crc32 } from './crc32.ts';

/** Writes one file in the deflate format. It adds to the output only during its own calls. */
export interface Deflater {
  /** Takes at most 65,535 bytes. The caller may overwrite them once the call has settled. */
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
  if (COMPRESSED.test(path)) return uncompressedDeflater(out);
  return typeof CompressionStream === 'function' ? nativeDeflater(out) : fflateDeflater(out);
}

/**
 * Uses deflate's uncompressed blocks. Zip's "stored" method would save five bytes per block, but a
 * streaming reader cannot find the end of a stored file unless its size and checksum come first.
 */
function uncompressedDeflater(out: ByteWriter): Deflater {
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

function fflateDeflater(out: ByteWriter): Deflater {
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

/** Strips gzip's header and trailer. More engines have gzip than raw deflate, and it has the CRC. */
function nativeDeflater(out: ByteWriter): Deflater {
  const { readable, writable } = new CompressionStream('gzip');
  const writer = writable.getWriter();
  const arrived = new ByteWriter();
  const gathering = gather(readable.getReader(), arrived);
  // A failure also rejects the write, which reports it.
  gathering.catch(ignore);
  let headerLeft = GZIP_HEADER_SIZE;

  /** Outputs what has arrived, except the header and the last bytes, which may be the trailer. */
  function flush(): void {
    if (arrived.length < headerLeft + GZIP_TRAILER_SIZE) return;
    const bytes = arrived.take();
    out.bytes(bytes.subarray(headerLeft, -GZIP_TRAILER_SIZE));
    arrived.bytes(bytes.subarray(-GZIP_TRAILER_SIZE));
    headerLeft = 0;
  }

  return {
    // A copy, since the caller refills `block`. A resolved write does not mean that the chunk has been
    // read, and Node 22 and 24 read it later: https://streams.spec.whatwg.org/#default-writer-write
    write: (block) => writer.write(new Uint8Array(block)).then(flush),
    async end() {
      await Promise.all([writer.close(), gathering]);
      flush();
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
