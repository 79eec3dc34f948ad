import { buildBlob } from '../../../adapters/convert/build-blob.ts';
import { vendorCanvasBlob } from '../../../adapters/platform/vendor.ts';
import type { Feature } from '../../feature.ts';
import { blobOfDataURL } from './blob-of-data-url.ts';

/**
 * `canvas.toBlob`, which is missing before Chrome 50, Firefox 18, Safari 11 and Edge 79. It uses
 * `msToBlob`, `mozGetAsFile` or `toDataURL`.
 * https://html.spec.whatwg.org/multipage/canvas.html#dom-canvas-toblob
 */
export const canvasToBlob: Feature = {
  id: 'canvas.to-blob',
  probe: ({ HTMLCanvasElement }) => HTMLCanvasElement.prototype.toBlob,
  requires: (scope) => scope.HTMLCanvasElement && buildBlob([], {}, scope),
  install(scope, patch) {
    function toBlob(
      this: HTMLCanvasElement,
      callback: BlobCallback,
      type = 'image/png',
      quality?: number,
    ): void {
      if (typeof callback !== 'function')
        throw new TypeError('Cannot create a Blob: the first argument is not a function');
      // Capture the pixels now; only the callback is deferred.
      const blob =
        this.width && this.height
          ? vendorCanvasBlob(this, type, quality) ||
            blobOfDataURL(this.toDataURL(type, quality), (parts, options) =>
              buildBlob(parts, options, scope),
            )
          : null;
      setTimeout(() => callback(blob || null));
    }
    patch.define(scope.HTMLCanvasElement.prototype, 'toBlob', toBlob);
  },
};
