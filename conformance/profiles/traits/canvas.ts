import { define, type Trait } from '../edit.ts';
import { atob, Blob, File, Uint8Array } from '../natives.ts';

/** `toDataURL` is the one way to encode a canvas synchronously, as both vendors' methods do. */
function encode(canvas: HTMLCanvasElement, type?: string): Blob {
  const [, actualType, base64 = ''] = canvas.toDataURL(type).split(/^data:|;base64,/);
  const bytes = atob(base64)
    .split('')
    .map((character) => character.charCodeAt(0));
  return new Blob([new Uint8Array(bytes)], { type: actualType });
}

/** Always PNG: it takes no type or quality. */
export const msToBlob: Trait = () =>
  define('HTMLCanvasElement#msToBlob', function (this: HTMLCanvasElement) {
    return encode(this);
  });

/** It takes a type, and no quality. */
export const mozGetAsFile: Trait = () =>
  define(
    'HTMLCanvasElement#mozGetAsFile',
    function (this: HTMLCanvasElement, name: string, type?: string) {
      const image = encode(this, type);
      return new File([image], name, { type: image.type });
    },
  );
