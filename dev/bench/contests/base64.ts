import { base64StringToBlob, blobToBase64String } from 'blob-util';
import { base64ToBlob, blobToBase64 } from 'blobwright';
import { areEqual, noise, type Contest } from './contest.ts';

/** Whole groups of three bytes, so that the base64 of many blocks is that of one, repeated. */
const BLOCK = noise(3 * 1024);

/** About `length` characters of base64, and the Blob that they stand for. */
async function sampleOf(length: number): Promise<{ text: string; blob: Blob }> {
  const block = btoa(String.fromCharCode(...BLOCK));
  const count = Math.round(length / block.length);
  // Text from the network is flat, where a repeated string would be a rope.
  const text = await new Response(block.repeat(count)).text();
  const bytes = new Uint8Array(count * BLOCK.length);
  for (let index = 0; index < count; index++) bytes.set(BLOCK, index * BLOCK.length);
  return { text, blob: new Blob([bytes]) };
}

export async function decodeBase64(length: number): Promise<Contest<Blob>> {
  const { text, blob } = await sampleOf(length);
  const lastBlock = (made: Blob): Promise<ArrayBuffer> =>
    new Response(made.slice(-BLOCK.length)).arrayBuffer();
  return {
    contenders: {
      ours: () => base64ToBlob(text),
      'blob-util': () => base64StringToBlob(text),
      native:
        'fromBase64' in Uint8Array ? () => new Blob([Uint8Array.fromBase64(text)]) : undefined,
    },
    isRight: async (made) =>
      made.size === blob.size && areEqual(new Uint8Array(await lastBlock(made)), BLOCK),
  };
}

export async function encodeBase64(length: number): Promise<Contest<string>> {
  const { text, blob } = await sampleOf(length);
  const native = async (): Promise<string> => new Uint8Array(await blob.arrayBuffer()).toBase64();
  return {
    contenders: {
      ours: () => blobToBase64(blob),
      'blob-util': () => blobToBase64String(blob),
      native: 'toBase64' in Uint8Array.prototype ? native : undefined,
    },
    isRight: (made) => made === text,
  };
}
