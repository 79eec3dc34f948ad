import { normalizeType } from '../../../adapters/convert/blob-type.ts';
import { nodeBlob } from '../../../adapters/platform/foreign-blob.ts';
import { nativeLineEnding, type Scope } from '../../../adapters/platform/scope.ts';
import { isArrayBuffer, isBlob, isView } from '../../../adapters/platform/values.ts';
import { holds } from '../../feature.ts';
import { toDOMString, toSequence, toUSVString } from '../webidl/conversions.ts';

/** Converts the first argument of `new Blob()`: buffers, views and Blobs stay, the rest becomes text. */
export function toBlobParts(scope: Scope, value: unknown): BlobPart[] {
  const parts = toSequence(value, (part) =>
    typeof part === 'object' && (isView(part) || isArrayBuffer(part) || isBlob(part, scope))
      ? part
      : toUSVString(part),
  );
  // Drop empty buffers: a detached one counts as empty, but throws when it is viewed.
  return parts.filter((part) => (part as ArrayBuffer).byteLength !== 0);
}

export function toBlobType(value: unknown): string {
  return value === undefined ? '' : normalizeType(toDOMString(value));
}

/**
 * Reads `endings` and then `type`, as Web IDL orders them, and converts the line endings of text
 * parts.
 * https://w3c.github.io/FileAPI/#convert-line-endings-to-native
 */
export function applyOptions(
  scope: Scope,
  parts: BlobPart[],
  options: Record<string, unknown>,
): [parts: BlobPart[], type: string] {
  const { endings: given = 'transparent' } = options;
  const endings = toDOMString(given);
  if (endings !== 'transparent' && endings !== 'native') {
    throw new TypeError('Cannot create a Blob: endings is neither transparent nor native');
  }
  const withEndings = (part: BlobPart): BlobPart =>
    typeof part === 'string' ? part.replace(/\r\n?|\n/g, nativeLineEnding(scope)) : part;
  return [endings === 'native' ? parts.map(withEndings) : parts, toBlobType(options.type)];
}

/**
 * Whether a Blob or File constructor converts its arguments as the standard says.
 * https://w3c.github.io/FileAPI/#constructorBlob
 */
export function convertsArguments(create: (parts: unknown, options?: unknown) => Blob): boolean {
  const NodeBlob = nodeBlob();
  // These parts are wrongly turned into text: a view by Safari 6, one of core-js by any engine, an
  // ArrayBuffer by happy-dom 21, and a Node Blob by jsdom 26.
  const parts = [new Uint8Array([10]), new ArrayBuffer(1), NodeBlob ? new NodeBlob([]) : ''];
  // Firefox 115 and Deno 2.9 throw on a detached buffer, which should count as empty.
  const detached = new ArrayBuffer(0);
  holds(() => structuredClone(detached, { transfer: [detached] }));
  let reads = '';
  const blob = create(parts.concat(detached, 'e\u0301\r\n', '\r'), {
    get type() {
      reads += 't';
      return '\xe5';
    },
    get endings() {
      reads += 'e';
      return 'native';
    },
  });
  return (
    // Five bytes and two line endings, LF or CRLF. PhantomJS normalizes the letter and its accent
    // into one character, which is a byte shorter.
    (blob.size === 7 || blob.size === 9) &&
    // PhantomJS keeps a type that is not ASCII.
    blob.type === '' &&
    // Node 20 reads the options in the wrong order.
    reads === 'et' &&
    !holds(() => create('text')) &&
    !holds(() => create([], 1))
  );
}
