import { readText } from 'blobwright';
import type { Contest } from './contest.ts';

/** 64 bytes, with characters of one, two, three and four. */
const LINE = '2026-03-01,Zoë Müller,東京都,😀,plain text to fill it up.\n';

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
