import { withoutBOM } from '../convert/text.ts';
import { throwIfAborted } from '../platform/task.ts';
import type { ReadSource } from './cannot-read.ts';
import { openCursor, type Cursor } from './cursor.ts';
import { isStreamed, openSource } from './stream-cursor.ts';
import { withEncoding, type TextOptions } from './text/choose-encoding.ts';
import type { Encoding } from './text/encoding.ts';
import { nextLineBlock } from './text/line-blocks.ts';
import { HEAD_SIZE } from './text/recognize-encoding.ts';

type Step = IteratorResult<string, undefined>;

/** In bytes: the byte order mark of UTF-32. */
const LONGEST_MARK = 4;

/**
 * The lines of a Blob, Response or stream of any size, without their ends (LF, CRLF or CR), in the
 * encoding that `readText` would find. A stream's lines come as they arrive, and leaving the loop
 * cancels it. Where `for await` is missing, call `next()` until it is `done`.
 *
 * @example
 * for await (const line of readLines(log)) if (line.includes('ERROR')) console.log(line);
 */
export function readLines(
  source: ReadSource,
  options: TextOptions = {},
): AsyncIterableIterator<string> {
  if (isStreamed(source) && options.fallbackEncoding && !options.encoding) {
    const why = 'it takes two passes; give `encoding`, or use readText';
    throw new TypeError(`Cannot read the lines of a stream with fallbackEncoding: ${why}`);
  }
  // A stream is opened at once, so that `return` can cancel it before the first line.
  let cursor = isStreamed(source) ? openSource(source, options) : undefined;
  let encoding: Encoding | undefined;
  let lines: string[] = [];
  let index = 0;
  let isLastBlock = false;
  let closed = false;
  /** How many calls of `next` are waiting for a block, and the promise of the latest. */
  let waiting = 0;
  let latest: Promise<unknown> = Promise.resolve();

  async function readBlock(): Promise<void> {
    cursor ||= openSource(source, options);
    encoding ||= await encodingOfLines(cursor, options);
    const isFirst = !cursor.position;
    const text = await nextLineBlock(cursor, encoding);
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
      // After `return`, a stream that was cancelled in the middle of a character is no error.
      if (closed) return take();
      closed = true;
      cursor?.cancel?.(error);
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
      cursor?.cancel?.();
      return Promise.resolve(take());
    },
  } as AsyncIterableIterator<string>;
  // Where the symbol is missing, Babel's `for await` looks for this string key.
  const key = (typeof Symbol === 'function' && Symbol.asyncIterator) || '@@asyncIterator';
  return Object.assign(iterator, { [key]: () => iterator });
}

/** Lines that were yielded can't be decoded again, so check a guessed encoding on the whole Blob first. */
async function encodingOfLines(cursor: Cursor, options: TextOptions): Promise<Encoding> {
  return withEncoding(cursor, await headOf(cursor), options, async (encoding, tentative) => {
    if (!tentative || cursor.cancel) return encoding;
    const trial = openCursor(cursor.source as Blob, { signal: options.signal });
    while (trial.position < trial.size) await nextLineBlock(trial, encoding);
    return encoding;
  });
}

/** A live stream may pause after any line, so its first one has to do. */
async function headOf(cursor: Cursor): Promise<Uint8Array> {
  let head = await cursor.peek(HEAD_SIZE, LONGEST_MARK);
  while (head.length < Math.min(HEAD_SIZE, cursor.size) && head.indexOf(0x0a) < 0) {
    head = await cursor.peek(HEAD_SIZE, head.length + 1);
  }
  return head;
}
