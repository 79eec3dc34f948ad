import { platformError } from '../../../adapters/platform/errors.ts';
import { nodeBlob } from '../../../adapters/platform/foreign-blob.ts';
import { engineMethod, partsOf, type Part } from '../../../adapters/platform/marks.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isView } from '../../../adapters/platform/values.ts';
import {
  engineReader,
  readWithEngine,
  type EngineReader,
  type ReadListener,
} from '../file-reader/engine-reader.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Reads a Blob into a buffer of its own. It takes callbacks, so that it needs no Promise. */
type ReadBytes = (blob: Blob, listener: ReadListener<Bytes>) => void;

/** The bytes of a buffer that the engine gave, in the realm of the scope. */
function bytesIn({ ArrayBuffer, Uint8Array }: Scope, buffer: ArrayBuffer | null): Bytes {
  // Old WebKit gives null for no bytes.
  const bytes = new Uint8Array(buffer || []);
  return buffer instanceof ArrayBuffer ? bytes : new Uint8Array(bytes);
}

/** `readWithEngine` for the bytes of a Blob. */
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
      // Old WebKit reports success for a file that shrank. Under Node, it is a test that fakes a size.
      if (bytes.length === size || nodeBlob()) load(bytes);
      else fail(platformError('NotReadableError', 'Cannot read the Blob: its file changed', scope));
    },
  });
}

/**
 * The way to read any Blob in a scope. It answers before it returns if the bytes are held in
 * script. It keeps the engine's functions as they are now, so that a later spy cannot make it loop.
 */
export function byteReader(scope: Scope): ReadBytes {
  const { Blob, Uint8Array } = scope;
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
      readOn();
    };
    const readOn = (): void => {
      while (index < parts.length) {
        const part = parts[index++]!;
        if (!isView(part)) return read(part, { load, fail: listener.fail });
        append(part);
      }
      listener.load(whole);
    };
    readOn();
  }

  const read: ReadBytes = (blob, listener) => {
    const parts = partsOf(blob);
    if (parts) return readParts(parts, new Uint8Array(blob.size), listener);

    const { fail } = listener;
    const load = (buffer: ArrayBuffer): void => listener.load(bytesIn(scope, buffer));
    if (arrayBuffer && blob instanceof Blob) {
      arrayBuffer.call(blob).then(load, fail);
    } else if (!readBytesWithEngine(scope, Reader, blob, listener)) {
      // A Blob of another implementation can only read itself.
      const own = engineMethod(blob.arrayBuffer);
      if (own) own.call(blob).then(load, fail);
      else fail(new TypeError('Cannot read the Blob: no FileReader takes it'));
    }
  };
  return read;
}

/** The same, with promises of the scope's own. */
export function bytePromiser(scope: Scope): (blob: Blob) => Promise<Bytes> {
  const read = byteReader(scope);
  return (blob) => new scope.Promise((load, fail) => read(blob, { load, fail }));
}
