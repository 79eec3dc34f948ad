import { readText } from 'blobwright';
import { LINE, type Contest } from './contest.ts';

export function readUTF8(size: number): Contest<string> {
  const line = new TextEncoder().encode(LINE);
  const count = Math.round(size / line.length);
  const bytes = new Uint8Array(count * line.length);
  for (let index = 0; index < count; index++) bytes.set(line, index * line.length);
  const blob = new Blob([bytes]);
  return {
    contenders: { ours: () => readText(blob), native: () => blob.text() },
    isRight: (text) => text.length === count * LINE.length && text.endsWith(LINE),
  };
}
