// The kinds of data that are all there, and so become a Blob.
import { canvasToBlob } from '../../convert/canvas-to-blob.ts';
import { createBlob } from '../../convert/create-blob.ts';
import { needsSaveAsCommand } from '../../platform/download-means.ts';
import { isArrayBuffer, isBlob, isView } from '../../platform/values.ts';
import { checkForMark, MARK } from '../common/byte-order-mark.ts';
import type { SaveOptions } from '../common/types.ts';
import { andThen, type Eventually } from '../common/eventually.ts';
import { defaultName } from '../names/media-types.ts';
import { encoderFor, isUTF8, refuseEncoding, requireBytes } from './encoding.ts';
import type { Kind } from './kind.ts';

const withMark = (text: string, bom?: boolean): string =>
  bom && text[0] !== MARK ? MARK + text : text;

export const isCanvas = (data: unknown): data is HTMLCanvasElement => !!Object(data).getContext;

export const text: Kind<string, Blob> = {
  is: (data) => typeof data === 'string',
  open: (data, { bom, encoding, type }) =>
    andThen(encoderFor(encoding), (encode) => createBlob([encode(withMark(data, bom))], { type })),
};

/** IE 9 can make no Blob, and saves the text itself. */
export const commandText: Kind<string> = {
  is: (data) => text.is(data) && needsSaveAsCommand(),
  open: (data, options) =>
    isUTF8(options.encoding) ? withMark(data, options.bom) : text.open(data, options),
};

export const blob: Kind<Blob, Blob> = {
  is: (data) => isBlob(data),
  describe: (data) => data,
  open(data, { bom, encoding, type }) {
    refuseEncoding(encoding);
    const typed = type && type !== data.type ? createBlob([data], { type }) : data;
    if (!bom) return typed;
    return new Promise((resolve) => checkForMark(data, resolve)).then((hasMark) =>
      hasMark ? typed : createBlob([MARK, data], { type }),
    );
  },
};

export const bytes: Kind<BufferSource, Blob> = {
  is: (data) => isView(data) || isArrayBuffer(data),
  open: (data, options) => blob.open(createBlob([data], { type: options.type }), options),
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

/** The Blob of data that is all there; undefined for any other. */
export function wholeBlob(data: unknown, options: SaveOptions): Eventually<Blob> | undefined {
  const kinds: Kind<unknown, Blob>[] = [text, blob, bytes, canvas];
  return kinds.filter((kind) => kind.is(data))[0]?.open(data, options);
}
