import { expect, test } from 'vitest';
import { readJSON } from './read-json.ts';

// The regular expressions of Firefox give up at four million repeats, and Chromium's at ten.
test('names line and column after ten million escapes in one string', async () => {
  const text = `{"a":"${'x\\n'.repeat(1e7)}",}`;
  await expect(readJSON(new Blob([text]))).rejects.toMatchObject({
    name: 'SyntaxError',
    line: 1,
    column: text.length,
  });
});
