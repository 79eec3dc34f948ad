import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createWriteStream } from '../index.ts';

async function written(commands, options?) {
  let file;
  const stream = createWriteStream('a', { ...options, fallback: (blob) => (file = blob) });
  await Promise.all([...commands.map(stream.write), stream.close()]);
  return Buffer.from(await file.arrayBuffer());
}

/** What the File System standard makes of the commands. */
function expected(commands) {
  let [file, cursor] = [Buffer.alloc(0), 0];
  for (const command of commands) {
    const { type, position, size, data } = command.type ? command : { data: command };
    cursor = Math.min(position ?? cursor, size ?? Infinity);
    if (type === 'truncate') file = Buffer.concat([file, Buffer.alloc(size)], size);
    if (!data) continue;
    const bytes = Buffer.from(data);
    file = Buffer.concat([file], Math.max(file.length, cursor + bytes.length));
    cursor += bytes.copy(file, cursor);
  }
  return file;
}

test('any mix of writes, seeks and truncations gives the bytes of the standard', () => {
  const data = fc.oneof(fc.uint8Array({ minLength: 1 }), fc.constantFrom('a', 'é😀'));
  const command = fc.oneof(
    data,
    fc.record({ type: fc.constant('write'), position: fc.option(fc.nat(40)), data }),
    fc.record({ type: fc.constant('seek'), position: fc.nat(40) }),
    fc.record({ type: fc.constant('truncate'), size: fc.nat(40) }),
  );
  const property = fc.asyncProperty(fc.array(command), async (commands) => {
    const file = expected(commands);
    expect(await written(commands)).toEqual(file);
  });
  return fc.assert(property, { seed: 1, numRuns: 100 });
});

test('`size` is that of the file, however much was overwritten', async () => {
  const progress = [];
  const commands = ['????ef', { type: 'write', position: 0, data: 'abcd' }];
  const file = await written(commands, { size: 6, onProgress: (step) => progress.push(step) });
  expect([String(file), progress.at(-1)]).toEqual(['abcdef', { loaded: 6, total: 6 }]);
});

test.each([
  [['abc'], { size: '3' }, 'abc'],
  [['abc'], { size: 3n }, 'abc'],
  [['abc'], { size: null }, 'abc'],
  [['abcd', { type: 'truncate', size: 2 }], { size: 2 }, 'ab'],
  [[12, true, { type: 'write', data: 3 }], {}, '12true3'],
  [['abc', { type: 'write', position: '2', data: 'x' }], {}, 'abx'],
  [['abc', { type: 'seek', position: 1.9 }, 'x', { type: 'truncate', size: '2' }], {}, 'ax'],
])('%o with %o gives %s', async (commands, options, text) =>
  expect(String(await written(commands, options))).toBe(text),
);

test.each([NaN, -1, Infinity, '', '3 MB'])('`size: %o` is refused at the call', (size) =>
  expect(() => createWriteStream('a', { size, fallback() {} })).toThrow(/not a number of bytes/),
);

test('a patch is cut from its own Blob, not from one that has a part for each patch', async () => {
  const partCounts = new WeakMap();
  const sliced = [];
  class CountedBlob extends Blob {
    constructor(parts, options) {
      super(parts, options);
      partCounts.set(this, parts?.length);
    }
    slice(...range) {
      sliced.push(partCounts.get(this));
      return super.slice(...range);
    }
  }
  vi.stubGlobal('Blob', CountedBlob);
  onTestFinished(() => vi.unstubAllGlobals());
  const patches = [1, 3, 5].map((position) => ({ type: 'write', position, data: 'x' }));
  expect(String(await written(['abcdef', ...patches]))).toBe('axcxex');
  expect(Math.max(...sliced)).toBe(1);
});

test('half a surrogate pair stays before the seek', async () =>
  expect(String(await written(['a\ud83d', { type: 'seek', position: 0 }, 'b']))).toBe('b\ufffd'));

test.each([
  [{ type: 'seek' }, {}, /`position` is undefined/],
  [{ type: 'write', position: -1, data: 'a' }, {}, /`position` is -1/],
  [{ type: 'truncate', size: NaN }, {}, /`size` is NaN/],
  [{ type: 'write', data: {} }, {}, /a chunk is Object/],
  [{ type: 'write' }, {}, /a chunk is Undefined/],
  [{ type: 'truncate', size: 2 ** 50 }, {}, /bufferLimit/],
  [{ type: 'seek', position: 0 }, { bom: true }, /`bom`/],
])('refuses %j with %j', (command, options, message) =>
  expect(written(['a', command], options)).rejects.toThrow(message),
);
