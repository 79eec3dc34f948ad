import { readFile } from 'node:fs/promises';
import { readJSON, readText } from 'blobwright';
import * as v from 'valibot';
import { checked } from './checked.ts';
import { whyUnreadable } from './why-unreadable.ts';

function checkVersion(content: unknown): void {
  const { version } = checked(v.object({ version: v.number() }), content);
  if (version > 1)
    throw new RangeError(`it has version ${version}, which needs a later release of blobwright`);
  if (version !== 1) throw new RangeError('version must be 1');
}

/** Rewords the errors of `readJSON` for someone who edits the file: they need the line number. */
async function parse(bytes: Buffer<ArrayBuffer>): Promise<[content: unknown, text: string]> {
  const blob = new Blob([bytes]);
  try {
    return [await readJSON(blob), await readText(blob)];
  } catch (cause) {
    const { name, message, offset } = cause as Error & { offset: number };
    if (name !== 'EncodingError') {
      throw new SyntaxError(message.replace(/^Cannot read the Blob as JSON: /, ''), { cause });
    }
    const line = bytes.toString('latin1', 0, offset).split('\n').length;
    throw new TypeError(`line ${line} is not Unicode text; save the file as UTF-8`, { cause });
  }
}

/** Reads a versioned JSON file in whichever Unicode encoding. Every error names the file. */
export async function readStoredFile<T>(
  what: string,
  path: string,
  interpret: (content: unknown, text: string) => T,
): Promise<T> {
  try {
    const [content, text] = await parse(await readFile(path));
    checkVersion(content);
    return interpret(content, text);
  } catch (cause) {
    throw new Error(`Cannot read the ${what} in ${path}: ${whyUnreadable(cause)}`, { cause });
  }
}
