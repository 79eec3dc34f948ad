// @vitest-environment jsdom
import { expect, test } from 'vitest';
import './auto.ts';

test('completes the File API of a Vitest jsdom environment', async () => {
  const file = new File(['a'], 'a');
  expect(await file.text()).toBe('a');
  expect(await new Response(file.stream()).text()).toBe('a');

  const reader = new FileReader();
  reader.readAsText(file);
  await new Promise((resolve) => reader.addEventListener('load', resolve));
  expect(reader.result).toBe('a');

  expect(URL.getBlobFromObjectURL(URL.createObjectURL(file))).toBe(file);
});
