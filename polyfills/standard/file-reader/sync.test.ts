import { expect, test } from 'vitest';
import { install } from '../../index.ts';

/** An emulated worker with no File API, so that its Blobs are in script and can be read at once. */
function installInWorker(globals) {
  const scope = { Uint8Array, importScripts() {}, ...globals };
  install({ scope, only: ['blob.constructor', 'file-reader.sync'] });
  return scope;
}

test('a dedicated worker gets FileReaderSync, and a service worker does not', () => {
  const { Blob, FileReaderSync } = installInWorker({});
  expect(new FileReaderSync().readAsText(new Blob(['é']))).toBe('é');
  expect(installInWorker({ ServiceWorkerGlobalScope: Object }).FileReaderSync).toBeUndefined();
});

test('its methods refuse a wrong receiver', () => {
  const { Blob, FileReaderSync } = installInWorker({});
  expect(() => FileReaderSync.prototype.readAsText.call({}, new Blob([]))).toThrow(TypeError);
});
