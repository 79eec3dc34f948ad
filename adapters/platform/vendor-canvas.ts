import { vendorMember } from './vendor.ts';

/** A canvas's picture by a vendor's method, if it has one that honours these arguments. */
export function vendorCanvasBlob(
  canvas: HTMLCanvasElement,
  type: string,
  quality: unknown,
): Blob | undefined {
  // Neither takes a quality, and `msToBlob` writes only PNG.
  if (quality !== undefined) return undefined;
  const names = type === 'image/png' ? ['mozGetAsFile', 'msToBlob'] : ['mozGetAsFile'];
  return vendorMember<(name: string, type: string) => Blob>(canvas, ...names)?.call(
    canvas,
    '',
    type,
  );
}
