import { withoutBOM } from '../convert/text.ts';
import { throwIfAborted } from '../platform/task.ts';
import { openCursor, type Cursor } from './cursor.ts';
import { withEncoding, type TextOptions } from './text/choose-encoding.ts';
import type { Encoding } from './text/encoding.ts';
import { nextLineBlock } from './text/line-blocks.ts';
import { HEAD_SIZE } from './text/recognize-encoding.ts';

type Step = IteratorResult<string, undefined>;

/**
 * The lines of a Blob or File of any size, without their ends (LF, CRLF or CR), in the encoding
 * that `readText` would find. Where `for await` is missing, call `next()` until it is `done`.
 *
 * @example
 * for await (const line of readLines(log)) if (line.includes('ERROR')) console.log(line);
 */
export function readLines(blob: Blob, options: TextOptions = {}): AsyncIterableIterator<string> {
  let cursor: Cursor | undefined;
  let encoding: Encoding | undefined;
  let lines: string[] = [];
  let index = 0;
  let isLastBlock = false;
  let closed = false;
  /** How many calls of `next` are waiting for a block, and the promise of the latest. */
  let waiting = 0;
  let latest: Promise<unknown> = Promise.resolve();

  async function readBlock(): Promise<void> {
    cursor ||= openCursor(blob, options);
    encoding ||= await encodingOfLines(blob, cursor, options);
    const isFirst = !cursor.position;
    const text = await nextLineBlock(blob, cursor, encoding);
    lines = (isFirst ? withoutBOM(text) : text).split(text.indexOf('\r') < 0 ? '\n' : /\r\n?|\n/);
    // Drop the empty string after the last line end.
    if (!lines[lines.length - 1]) lines.pop();
    index = 0;
    isLastBlock = cursor.position === cursor.size;
  }

  function take(): Step {
    if (!closed && index < lines.length) return { done: false, value: lines[index++]! };
    closed = true;
    lines = [];
    return { done: true, value: undefined };
  }

  async function takeAfter(previous: Promise<unknown>): Promise<Step> {
    waiting++;
    // An earlier call's failure is reported to its own caller.
    await previous.catch(() => {});
    try {
      if (!closed && index === lines.length && !isLastBlock) await readBlock();
      if (!closed) throwIfAborted(options.signal);
      return take();
    } catch (error) {
      closed = true;
      throw error;
    } finally {
      waiting--;
    }
  }

  const iterator = {
    next(): Promise<Step> {
      const isBuffered = !waiting && index < lines.length && !options.signal?.aborted;
      return isBuffered ? Promise.resolve(take()) : (latest = takeAfter(latest));
    },
    return(): Promise<Step> {
      closed = true;
      return Promise.resolve(take());
    },
  } as AsyncIterableIterator<string>;
  // Where the symbol is missing, Babel's `for await` looks for this string key.
  const key = (typeof Symbol === 'function' && Symbol.asyncIterator) || '@@asyncIterator';
  return Object.assign(iterator, { [key]: () => iterator });
}

/** Lines that were yielded can't be decoded again, so check a guessed encoding on the whole Blob first. */
async function encodingOfLines(
  blob: Blob,
  cursor: Cursor,
  options: TextOptions,
): Promise<Encoding> {
  return withEncoding(blob, await cursor.peek(HEAD_SIZE), options, async (encoding, tentative) => {
    const trial = openCursor(blob, { signal: options.signal });
    while (tentative && trial.position < trial.size) await nextLineBlock(blob, trial, encoding);
    return encoding;
  });
}
