import { parseDataURL } from '../../../adapters/convert/parse-data-url.ts';
import { platformError } from '../../../adapters/platform/errors.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import type { Feature } from '../../feature.ts';
import { withAttributes } from '../../standard/webidl/interface.ts';
import { defineMissing, hasAll } from '../members.ts';
import { blobIn } from './blob-in.ts';

/** Uses `toDataURL`, because both retired methods are synchronous and `toBlob` is not. */
function encode(scope: Scope, canvas: HTMLCanvasElement, wanted?: string): Blob {
  const { header: type, bytes } = parseDataURL(canvas.toDataURL(wanted || 'image/png'));
  if (bytes.length) return blobIn(scope, [bytes.buffer], { type });
  const why = `a canvas of ${canvas.width} by ${canvas.height} pixels is empty or too large`;
  throw platformError('EncodingError', `Cannot make an image: ${why}`, scope);
}

/** `canvas.mozGetAsFile(name, type)` and `canvas.msToBlob()`. */
export const canvasBlobs: Feature = {
  id: 'retired.canvas',
  probe: ({ HTMLCanvasElement }) =>
    hasAll(HTMLCanvasElement.prototype, ['mozGetAsFile', 'msToBlob']),
  requires: (scope) => scope.HTMLCanvasElement && blobIn(scope, [new Uint8Array(0)]),
  install(scope, patch) {
    defineMissing(patch, scope.HTMLCanvasElement.prototype, {
      msToBlob(this: HTMLCanvasElement): Blob {
        return encode(scope, this);
      },
      mozGetAsFile(this: HTMLCanvasElement, name: string, type?: string): Blob {
        const image = encode(scope, this, type);
        try {
          return new scope.File([image], name, { type: image.type });
        } catch {
          return withAttributes(image, { name: String(name), lastModified: Date.now() });
        }
      },
    });
  },
};
