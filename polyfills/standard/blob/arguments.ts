import { normalizeType } from '../../../adapters/convert/blob-type.ts';
import { nodeBlob } from '../../../adapters/platform/foreign-blob.ts';
import { nativeLineEnding, type Scope } from '../../../adapters/platform/scope.ts';
import { isArrayBuffer, isBlob, isView } from '../../../adapters/platform/values.ts';
import { holds } from '../../feature.ts';
import { toDOMString, toSequence, toUSVString } from '../webidl/conversions.ts';

export function toBlobParts(scope: Scope, value: unknown): BlobPart[] {
  const parts = toSequence(value, 'parts', (part) =>
    typeof part === 'object' && (isView(part) || isArrayBuffer(part) || isBlob(part, scope))
      ? part
      : toUSVString(part),
  );
  // A detached buffer counts as empty, but cannot be viewed.
  return parts.filter((part) => (part as ArrayBuffer).byteLength !== 0);
}

export function toBlobType(value: unknown): string {
  return value === undefined ? '' : normalizeType(toDOMString(value));
}

/** Reads `endings` and `type`, in that order, and gives the parts their line endings. */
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

/** The probe that the constructors of Blob and File share. */
export function takesArguments(create: (parts: unknown, options?: unknown) => Blob): boolean {
  const NodeBlob = nodeBlob();
  // Safari 6 takes a view for text, happy-dom a buffer, and jsdom a Blob of Node's.
  const parts = [new Uint8Array(1), new ArrayBuffer(1), NodeBlob ? new NodeBlob([]) : ''];
  let reads = '';
  const blob = create(parts.concat('e\u0301\r\n', '\r'), {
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
    // Five bytes and two line ends, of Unix or Windows. Old WebKit joins the letter and its accent.
    (blob.size === 7 || blob.size === 9) &&
    // Old WebKit keeps a type that is not ASCII.
    blob.type === '' &&
    // Node 20 reads the options out of order.
    reads === 'et' &&
    !holds(() => create('text')) &&
    !holds(() => create([], 1))
  );
}
