// The kinds of data that are complete, and so become a Blob.
import { constructBlob } from '../../convert/build-blob.ts';
import { canvasToBlob } from '../../convert/canvas-to-blob.ts';
import { toWellFormed } from '../../convert/text.ts';
import { needsSaveAsCommand } from '../../platform/download-support.ts';
import { isArrayBuffer, isBlob, isView } from '../../platform/values.ts';
import { checkForBOM, BOM } from '../common/byte-order-mark.ts';
import type { SaveOptions } from '../common/types.ts';
import { andThen, type Eventually } from '../common/eventually.ts';
import { blobOfBytes, rebuildBlob } from '../common/make-blob.ts';
import { defaultName } from '../names/media-types.ts';
import { encoderFor, isUTF8, refuseEncoding, requireBytes } from './encoding.ts';
import type { Kind } from './kind.ts';

const withBOM = (text: string, bom?: boolean): string =>
  bom && text[0] !== BOM ? BOM + text : text;

export const isCanvas = (data: unknown): data is HTMLCanvasElement => !!Object(data).getContext;

export const text: Kind<string, Blob> = {
  is: (data) => typeof data === 'string',
  open(data, { bom, encoding, type }) {
    refuseEncoding(encoding);
    return constructBlob([toWellFormed(withBOM(data, bom))], { type });
  },
};

/** Text in UTF-16 or a code page. It is a kind of its own so that `saveBlob` can leave the encoders out. */
export const encodedText: Kind<string, Blob> = {
  is: (data, options) => text.is(data) && !isUTF8(options!.encoding),
  open: (data, { bom, encoding, type }) =>
    andThen(encoderFor(encoding), (encode) => blobOfBytes(encode(withBOM(data, bom)), type)),
};

/** IE 9 cannot make a Blob, so its route gets the string. */
export const commandText: Kind<string> = {
  is: (data) => text.is(data) && needsSaveAsCommand(),
  open: (data, { bom }) => withBOM(data, bom),
};

export const blob: Kind<Blob, Blob> = {
  is: (data) => isBlob(data),
  describe: (data) => data,
  open(data, { bom, encoding, type }) {
    refuseEncoding(encoding);
    const typed = type && type !== data.type ? rebuildBlob(data, type) : data;
    if (!bom) return typed;
    return new Promise((resolve) => checkForBOM(data, resolve)).then((hasBOM) =>
      hasBOM ? typed : rebuildBlob(data, type, BOM),
    );
  },
};

export const bytes: Kind<BufferSource, Blob> = {
  is: (data) => isView(data) || isArrayBuffer(data),
  open: (data, options) => blob.open(blobOfBytes(data, options.type), options),
};

export const canvas: Kind<HTMLCanvasElement, Blob> = {
  is: isCanvas,
  describe: (_, { type }) => ({ name: defaultName(type || 'image/png') }),
  open(data, { encoding, type }) {
    requireBytes();
    refuseEncoding(encoding);
    return canvasToBlob(data, type);
  },
};

/** The Blob of text, bytes, a Blob or a canvas; undefined for other data. */
export function wholeBlob(data: unknown, options: SaveOptions): Eventually<Blob> | undefined {
  const kinds: Kind<unknown, Blob>[] = [text, blob, bytes, canvas];
  return kinds.filter((kind) => kind.is(data))[0]?.open(data, options);
}
