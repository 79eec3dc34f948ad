import { charsetOf } from '../../convert/blob-type.ts';
import { cannotRead } from '../cannot-read.ts';
import type { ReadOptions } from '../cursor.ts';
import { hasDecoder } from './decode-legacy.ts';
import { unicodeEncoding, UTF_8, type Encoding } from './encoding.ts';
import { markedEncoding, unmarkedEncoding } from './recognize-encoding.ts';

/** The options for reading text. An encoding is a label of the Encoding Standard, or `utf-32`. */
export interface TextOptions extends ReadOptions {
  /** The encoding to use. It overrides the Blob's charset. */
  encoding?: string;
  /** The encoding of text that declares none and is not Unicode, such as `windows-1252`. */
  fallbackEncoding?: string;
}

/**
 * Calls `attempt` with the encoding that the options, the Blob's type and its first bytes point to.
 * If UTF-8 was only a guess and fails, calls it again with `fallbackEncoding`.
 */
export async function withEncoding<Result>(
  blob: Blob,
  head: Uint8Array,
  { encoding, fallbackEncoding }: TextOptions,
  attempt: (encoding: Encoding, tentative?: boolean) => Promise<Result>,
): Promise<Result> {
  const labelled = encoding ? await required(blob, encoding) : undefined;
  const marked = markedEncoding(head);
  // The label `utf-16` leaves the byte order to the mark.
  if (marked && (!labelled || (marked.unitSize > 1 && marked.unitSize === labelled.unitSize))) {
    return attempt(marked);
  }
  const certain = labelled || (await declaredEncoding(blob)) || unmarkedEncoding(head);
  if (certain || !fallbackEncoding) return attempt(certain || UTF_8);
  return attempt(UTF_8, true).catch((error) => {
    if (Object(error).name !== 'EncodingError') throw error;
    return required(blob, fallbackEncoding).then(attempt);
  });
}

/** The charset of the Blob's type. UTF-8 and ASCII are ignored: tools write them by default. */
export function declaredEncoding(blob: Blob): Promise<Encoding | undefined> | undefined {
  const charset = charsetOf(blob.type);
  return charset && !/utf-?8$|ascii$/i.test(charset) ? encodingOf(charset) : undefined;
}

function required(blob: Blob, label: string): Promise<Encoding> {
  return encodingOf(String(label).trim()).then((encoding) => {
    if (encoding) return encoding;
    throw cannotRead(blob, 'NotSupportedError', `this engine knows no encoding "${label}"`);
  });
}

function encodingOf(name: string): Promise<Encoding | undefined> {
  const unicode = unicodeEncoding(name);
  if (unicode) return Promise.resolve(unicode);
  return hasDecoder(name).then((has) => (has ? { name, unitSize: 1 } : undefined));
}
