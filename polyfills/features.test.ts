import { expect, test, vi } from 'vitest';
import { fileReaderInterface, polyfill } from './features.ts';

test('leaves a server alone, unless it is asked', () => {
  vi.stubGlobal('FileReader', undefined);
  polyfill([fileReaderInterface]);
  expect(globalThis.FileReader).toBeUndefined();
  polyfill([fileReaderInterface], { server: true });
  expect(globalThis.FileReader).toBeTypeOf('function');
});
