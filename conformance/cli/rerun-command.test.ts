import { expect, test } from 'vitest';
import { parseArguments } from '../options/arguments.ts';
import { rerunCommand } from './rerun-command.ts';

test('repeats the flags that decide a result, and no key of a WebDriver server', () => {
  const { flags } = parseArguments(
    '--no-config --seed 0 --inject a --inject b --jobs 2 --webdriver http://ada:secret@a'.split(
      ' ',
    ),
  );
  expect(rerunCommand({ id: 'a/b', engine: 'webdriver-ie', profile: null }, flags)).toBe(
    "npx blobwright run --webdriver URL --capabilities JSON --inject a --inject b --seed 0 --no-config --grep '^a/b$'",
  );
});
