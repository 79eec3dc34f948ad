import { platformError } from '../../../adapters/platform/errors.ts';
import { nodeBlob } from '../../../adapters/platform/foreign-blob.ts';
import { engineMethod, partsOf, type Part } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob, isView } from '../../../adapters/platform/values.ts';
import {
  engineReader,
  readWithEngine,
  type EngineReader,
  type ReadListener,
} from '../file-reader/engine-reader.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Reads a Blob into a new buffer. It uses callbacks, so that it works without Promise. */
type ReadBytes = (blob: Blob, listener: ReadListener<Bytes>) => void;

export function assertBlob(
  scope: Scope,
  value: unknown,
  what = 'the first argument',
): asserts value is Blob {
  if (!isBlob(value, scope)) throw new TypeError(`Cannot read: ${what} is not a Blob`);
}

/** A buffer's bytes, copied if the buffer belongs to another realm than `scope`. */
function bytesIn({ ArrayBuffer, Uint8Array }: Scope, buffer: ArrayBuffer | null): Bytes {
  // PhantomJS gives null for an empty Blob.
  const bytes = new Uint8Array(buffer || []);
  return buffer instanceof ArrayBuffer ? bytes : new Uint8Array(bytes);
}

/** Reads a Blob's bytes with the engine's FileReader, and checks their number. */
export function readBytesWithEngine(
  scope: Scope,
  Reader: EngineReader,
  blob: Blob,
  { load, fail, progress }: ReadListener<Bytes>,
): FileReader | undefined {
  const { size } = blob;
  return readWithEngine<ArrayBuffer>(scope, Reader, 'readAsArrayBuffer', [blob], {
    progress,
    fail,
    load(buffer) {
      const bytes = bytesIn(scope, buffer);
      // PhantomJS reports success for a file that shrank on disk. Under Node, a mismatch only means
      // that a test has faked `size`. https://w3c.github.io/FileAPI/#dfn-error-codes
      if (bytes.length === size || nodeBlob()) load(bytes);
      else fail(platformError('NotReadableError', 'Cannot read the Blob: its file changed', scope));
    },
  });
}

/**
 * Returns a function that reads any Blob; synchronously if all its bytes are held in script. It
 * captures the engine's functions now, so that a later spy that calls us cannot cause a loop.
 */
export function byteReader(scope: Scope): ReadBytes {
  const { Blob } = scope;
  const arrayBuffer = engineMethod(Blob.prototype.arrayBuffer);
  const Reader = engineReader(scope);

  function readParts(parts: Part[], whole: Bytes, listener: ReadListener<Bytes>): void {
    let index = 0;
    let offset = 0;
    const append = (bytes: Bytes): void => {
      whole.set(bytes, offset);
      offset += bytes.length;
    };
    const load = (bytes: Bytes): void => {
      append(bytes);
      readNext();
    };
    const readNext = (): void => {
      while (index < parts.length) {
        const part = parts[index++]!;
        if (!isView(part)) return read(part, { load, fail: listener.fail });
        append(part);
      }
      listener.load(whole);
    };
    readNext();
  }

  const read: ReadBytes = (blob, listener) => {
    const parts = partsOf(blob);
    if (parts) return readParts(parts, new scope.Uint8Array(blob.size), listener);

    const { fail } = listener;
    const load = (buffer: ArrayBuffer): void => listener.load(bytesIn(scope, buffer));
    if (arrayBuffer && blob instanceof Blob) {
      arrayBuffer.call(blob).then(load, fail);
    } else if (!readBytesWithEngine(scope, Reader, blob, listener)) {
      // FileReader refuses a Blob of another implementation, so use that Blob's own method.
      const own = engineMethod(blob.arrayBuffer);
      if (own) own.call(blob).then(load, fail);
      else fail(new TypeError('Cannot read the Blob: no FileReader takes it'));
    }
  };
  return read;
}

/** Like `byteReader`, with the scope's own Promise. */
export function bytePromiser(scope: Scope): (blob: Blob) => Promise<Bytes> {
  const read = byteReader(scope);
  return (blob) =>
    new scope.Promise((load, fail) => {
      // The FileReader of PhantomJS and Qt WebKit 5.212 ignores any other value, and never ends.
      assertBlob(scope, blob, '"this"');
      read(blob, { load, fail });
    });
}
