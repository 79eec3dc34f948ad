import { afterEach, expect, test, vi } from 'vitest';
import { codePageEncoder } from './code-pages.ts';

afterEach(() => vi.unstubAllGlobals());

/** All beyond ASCII that a table may hold, and the ends of the other planes. */
const characters = [
  [0x80, 0xd7ff],
  [0xe000, 0x100ff],
  [0x20000, 0x2a6df],
  [0x2f800, 0x2fa1f],
  [0x10ff00, 0x10ffff],
].flatMap(([first, last]) =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
);

/** The engine's own encoder writes the query of a link in its document's encoding. */
async function engineCodes(label) {
  const frame = document.createElement('iframe');
  frame.src = URL.createObjectURL(new Blob([`<meta charset="${label}">`], { type: 'text/html' }));
  await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
  const link = frame.contentDocument.createElement('a');
  const codes = [];
  // Firefox takes no URL of more than a megabyte.
  for (let start = 0; start < characters.length; start += 10_000) {
    link.href = `http://localhost/?${characters.slice(start, start + 10_000).join(',')}`;
    codes.push(...link.search.slice(1).split(','));
  }
  frame.remove();
  // What the code page lacks becomes a character reference.
  return codes.map((code) => (code.startsWith('%26%23') ? undefined : unescape(code)));
}

function ourCode(encode, character) {
  try {
    return String.fromCharCode(...encode(character));
  } catch (error) {
    if (error.name !== 'EncodingError') throw error;
  }
}

test.each(['shift_jis', 'euc-jp', 'euc-kr', 'big5', 'gbk', 'gb18030', 'windows-1252', 'koi8-u'])(
  "writes each character in %s as the engine's own encoder does",
  async (label) => {
    const expected = await engineCodes(label);
    expect(expected).toHaveLength(characters.length);
    const encode = codePageEncoder(label);
    // Errors are slow, so of what the engine lacks we try only what its decoder can yield.
    const pairs = Array.from({ length: 0x8000 }, (_, pair) => [0x80 + (pair >> 8), pair, 10]);
    const readable = new Set(new TextDecoder(label).decode(new Uint8Array(pairs.flat())));
    const different = characters.filter(
      (character, index) =>
        (expected[index] || readable.has(character) || index % 97 === 0) &&
        ourCode(encode, character) !== expected[index],
    );
    expect(different.map((character) => character.codePointAt(0).toString(16))).toEqual([]);
  },
);

test('takes its tables from FileReader where there is no TextDecoder', async () => {
  vi.stubGlobal('TextDecoder', undefined);
  expect(ourCode(await codePageEncoder('sjis'), '日本¥')).toBe('\x93\xfa\x96\x7b\x5c');
  expect(ourCode(await codePageEncoder('cp1251'), 'т')).toBe('\xf2');
  await expect(codePageEncoder('klingon')).rejects.toMatchObject({ name: 'NotSupportedError' });
});
