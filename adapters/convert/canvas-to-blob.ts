import { platformError } from '../platform/errors.ts';
import { bytesOfBinaryString } from './binary-string.ts';
import { constructBlob } from './build-blob.ts';

type Canvas = HTMLCanvasElement | OffscreenCanvas;

/**
 * The picture of a canvas or an OffscreenCanvas. A type that the engine cannot write rejects with
 * a NotSupportedError, where `toBlob` would silently give a PNG.
 *
 * @example
 * const photo = await canvasToBlob(canvas, 'image/jpeg', 0.85);
 */
export async function canvasToBlob(canvas: Canvas, type?: string, quality?: number): Promise<Blob> {
  if (!canvas?.getContext)
    throw new TypeError('Cannot make an image: the first argument is not a canvas');
  const wanted = (type || 'image/png').toLowerCase();
  const blob = canvas.width && canvas.height ? await encode(canvas, wanted, quality) : null;
  if (!blob?.size) {
    const why = `a canvas of ${canvas.width} by ${canvas.height} pixels is empty or too large`;
    throw platformError('EncodingError', `Cannot make an image: ${why}`);
  }
  if (blob.type !== wanted) {
    const why = `this engine does not write ${wanted}; every engine writes image/png`;
    throw platformError('NotSupportedError', `Cannot make an image: ${why}`);
  }
  return blob;
}

function encode(canvas: Canvas, type: string, quality?: number): Promise<Blob | null> {
  if ('convertToBlob' in canvas) return canvas.convertToBlob({ type, quality });
  return new Promise((resolve) => {
    // IE 10 and 11 have `msToBlob`, but it takes neither type nor quality.
    if (canvas.toBlob) return canvas.toBlob(resolve, type, quality);
    const parts = /^data:(.*?);base64,(.*)/.exec(canvas.toDataURL(type, quality));
    resolve(
      parts && constructBlob([bytesOfBinaryString(atob(parts[2]!)).buffer], { type: parts[1] }),
    );
  });
}
