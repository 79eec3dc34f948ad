import { createHash } from 'node:crypto';
import type { Content, Digest } from '../../cases/kit/types.ts';

/** The bytes that a case means by some content. */
export function bytesOf(content: Content): Buffer {
  if (typeof content === 'string') return Buffer.from(content);
  if (Array.isArray(content)) return Buffer.from(content);
  const { repeat, size } = Object(content);
  if (!repeat?.length || !Number.isSafeInteger(size) || size < 0) {
    throw new Error('Cannot use that content: give text, an array of bytes, or { repeat, size }');
  }
  return Buffer.alloc(size, bytesOf(repeat));
}

export async function digestOf(chunks: Iterable<Buffer> | AsyncIterable<Buffer>): Promise<Digest> {
  const hash = createHash('sha256');
  let size = 0;
  for await (const chunk of chunks) {
    hash.update(chunk);
    size += chunk.length;
  }
  return { size, sha256: hash.digest('hex') };
}
