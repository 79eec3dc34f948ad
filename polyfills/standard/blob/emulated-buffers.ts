// Before Firefox 15, which has DataView, core-js replaces ArrayBuffer and the typed arrays with
// emulations. The engine takes those for text, and they cannot view the engine's buffers. core-js
// may load at any time, so each buffer is converted as it passes between the two.
import { isFirefox } from '../../../adapters/platform/firefox.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isArrayBuffer } from '../../../adapters/platform/values.ts';
import { vendorBlobBuilder } from '../../../adapters/platform/vendor.ts';
import type { Patcher } from '../../feature.ts';

/** Lets the BlobBuilder and FileReader of such a Firefox work with the page's ArrayBuffer. */
export function bridgeEmulatedBuffers(scope: Scope, patch: Patcher): void {
  const isRecent = scope.DataView && !('sham' in scope.Uint8Array);
  if (isRecent || !isFirefox() || !scope.document) return;
  // The pixels of a canvas are the one typed array whose class core-js cannot hide.
  const { data } = scope.document.createElement('canvas').getContext('2d')!.createImageData(1, 1);
  const EngineBytes = data.constructor as Uint8ArrayConstructor;

  const builder = vendorBlobBuilder(scope)?.prototype;
  if (builder) {
    const { append } = builder;
    patch.define(builder, 'append', function (this: unknown, ...args: unknown[]) {
      if (args[0] instanceof scope.ArrayBuffer)
        args[0] = new EngineBytes(new scope.Uint8Array(args[0])).buffer;
      append.apply(this, args);
    });
  }

  const { prototype } = scope.FileReader;
  const { get } = Object.getOwnPropertyDescriptor(prototype, 'result')!;
  patch.accessor(prototype, 'result', function () {
    const result = get!.call(this);
    const isEngines = isArrayBuffer(result) && !(result instanceof scope.ArrayBuffer);
    return isEngines ? new scope.Uint8Array(new EngineBytes(result)).buffer : result;
  });
}
