import { charsetOf } from '../../convert/blob-type.ts';
import { cannotRead, type ReadSource } from '../cannot-read.ts';
import type { Cursor, ReadOptions } from '../cursor.ts';
import { hasDecoder } from './decode-legacy.ts';
import { unicodeEncoding, UTF_8, type Encoding } from './encoding.ts';
import { labelInText, markedEncoding, unmarkedEncoding } from './recognize-encoding.ts';

/** The options for reading text. An encoding is a label of the Encoding Standard, or `utf-32`. */
export interface TextOptions extends ReadOptions {
  /** The encoding to use. It overrides the charset of a Blob or Response. */
  encoding?: string;
  /** The encoding of text that declares none and is not Unicode, such as `windows-1252`. */
  fallbackEncoding?: string;
}

/**
 * Calls `attempt` with the encoding that the options, the media type and the first bytes point to.
 * If UTF-8 was only a guess and fails, calls it again with the document's own label, or else with
 * `fallbackEncoding`.
 */
export async function withEncoding<Result>(
  { source, type }: Cursor,
  head: Uint8Array,
  { encoding, fallbackEncoding }: TextOptions,
  attempt: (encoding: Encoding, tentative?: boolean) => Promise<Result>,
): Promise<Result> {
  const labelled = encoding ? await required(source, encoding) : undefined;
  const marked = markedEncoding(head);
  // The label `utf-16` leaves the byte order to the mark.
  if (marked && (!labelled || (marked.unitSize > 1 && marked.unitSize === labelled.unitSize))) {
    return attempt(marked);
  }
  const certain = labelled || (await declaredEncoding(charsetOf(type))) || unmarkedEncoding(head);
  if (certain) return attempt(certain);
  const fallback = (await encodingInText(head))?.name || fallbackEncoding;
  if (!fallback) return attempt(UTF_8);
  return attempt(UTF_8, true).catch((error) => {
    if (Object(error).name !== 'EncodingError') throw error;
    return required(source, fallback).then(attempt);
  });
}

/** The encoding of a declared charset. UTF-8 and ASCII are ignored: tools write them by default. */
export function declaredEncoding(charset?: string): Promise<Encoding | undefined> | undefined {
  return charset && !/utf-?8$|ascii$/i.test(charset) ? encodingOf(charset) : undefined;
}

/** What a document declares. That cannot be UTF-16, since we found the words in single bytes. */
export async function encodingInText(head: Uint8Array): Promise<Encoding | undefined> {
  const declared = await declaredEncoding(labelInText(head));
  return declared?.unitSize === 1 ? declared : undefined;
}

function required(source: ReadSource, label: string): Promise<Encoding> {
  return encodingOf(String(label).trim()).then((encoding) => {
    if (encoding) return encoding;
    throw cannotRead(source, 'NotSupportedError', `this engine knows no encoding "${label}"`);
  });
}

function encodingOf(name: string): Promise<Encoding | undefined> {
  const unicode = unicodeEncoding(name);
  if (unicode) return Promise.resolve(unicode);
  return hasDecoder(name).then((has) => (has ? { name, unitSize: 1 } : undefined));
}
