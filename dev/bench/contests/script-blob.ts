import { install } from 'blobwright/polyfills';
import { areEqual, noise, type Contest } from './contest.ts';

const PART = noise(1024);
const SLICES = 200;

/** Blobwright's Blob in script, as an engine without a Blob of its own gets it. */
function scriptBlob(): typeof Blob {
  const missing = { value: undefined, configurable: true, writable: true };
  const scope = Object.create(globalThis, { Blob: missing, File: missing });
  install({ scope, only: ['blob'] });
  if (scope.Blob === Blob) throw new Error('the native Blob stands in for the one in script');
  return scope.Blob;
}

/** Gives each of the three Blobs the same job, on `count` parts: bytes, and every fourth one text. */
async function contestOf<Output>(
  count: number,
  job: (Implementation: typeof Blob, parts: BlobPart[]) => () => Output | Promise<Output>,
  isRight: (output: Output) => boolean | Promise<boolean>,
): Promise<Contest<Output>> {
  const peer = (await import('fetch-blob')).Blob as unknown as typeof Blob;
  const parts = Array.from({ length: count }, (_, index) =>
    index % 4 ? PART : 'text'.repeat(256),
  );
  return {
    contenders: {
      ours: job(scriptBlob(), parts),
      'fetch-blob': job(peer, parts),
      native: job(Blob, parts),
    },
    isRight,
  };
}

function endsRight(buffer: ArrayBuffer, size: number): boolean {
  return buffer.byteLength === size && areEqual(new Uint8Array(buffer, size - PART.length), PART);
}

export function buildBlob(count: number): Promise<Contest<Blob>> {
  return contestOf<Blob>(
    count,
    (Implementation, parts) => () => new Implementation(parts),
    (blob) => blob.size === count * PART.length,
  );
}

/** Cuts a Blob into equal pieces, as a chunked upload does. */
export function sliceBlob(count: number): Promise<Contest<Blob[]>> {
  const step = (count * PART.length) / SLICES;
  return contestOf<Blob[]>(
    count,
    (Implementation, parts) => {
      const blob = new Implementation(parts);
      return () =>
        Array.from({ length: SLICES }, (_, index) => blob.slice(index * step, (index + 1) * step));
    },
    async (pieces) => endsRight(await pieces.pop()!.arrayBuffer(), step),
  );
}

export function readBlob(count: number): Promise<Contest<ArrayBuffer>> {
  return contestOf<ArrayBuffer>(
    count,
    (Implementation, parts) => {
      const blob = new Implementation(parts);
      return () => blob.arrayBuffer();
    },
    (buffer) => endsRight(buffer, count * PART.length),
  );
}
