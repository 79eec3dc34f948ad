import { isView } from '../../../adapters/platform/buffers.ts';
import { platformError } from '../../../adapters/platform/errors.ts';
import { unlessPolyfill } from '../../../adapters/platform/polyfill-mark.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { partsOf, type Part } from '../../../adapters/platform/script-blob.ts';
import { engineReader, readWithEngine, type ReadListener } from '../file-reader/engine-reader.ts';

type Bytes = Uint8Array<ArrayBuffer>;

function readParts(scope: Scope, parts: Part[], size: number, listener: ReadListener<Bytes>): void {
  const whole = new scope.Uint8Array(size);
  let index = 0;
  let offset = 0;
  const append = (bytes: Bytes): void => {
    whole.set(bytes, offset);
    offset += bytes.length;
  };
  const readOn = (): void => {
    for (let part; (part = parts[index++]); append(part)) {
      if (isView(part)) continue;
      return readBytes(scope, part, {
        load(bytes) {
          append(bytes);
          readOn();
        },
        fail: listener.fail,
      });
    }
    listener.load(whole);
  };
  readOn();
}

/**
 * Reads any Blob into a buffer of its own. It takes callbacks, so that it needs no Promise, and
 * answers before it returns if the bytes are held in script.
 */
export function readBytes(scope: Scope, blob: Blob, listener: ReadListener<Bytes>): void {
  const { size } = blob;
  const parts = partsOf(blob);
  if (parts) return readParts(scope, parts, size, listener);

  const fail = (why: string): void =>
    listener.fail(platformError('NotReadableError', 'Cannot read the Blob: ' + why, scope));
  const load = (buffer: ArrayBuffer): void => {
    // Old WebKit gives null for no bytes, and reports success for a file that shrank.
    const bytes = new scope.Uint8Array(buffer || (0 as never));
    if (bytes.length === size) listener.load(bytes);
    else fail('its file changed');
  };

  if (unlessPolyfill(blob.arrayBuffer)) blob.arrayBuffer().then(load, listener.fail);
  else if (!engineReader(scope)) fail('this engine has no FileReader');
  else readWithEngine(scope, 'readAsArrayBuffer', [blob], { ...listener, load });
}

/** `readBytes` as a promise of the scope's own. */
export function promiseBytes(scope: Scope, blob: Blob): Promise<Bytes> {
  return new scope.Promise((load, fail) => readBytes(scope, blob, { load, fail }));
}
