import { blobsEqual } from 'blobwright/testing';

describe('blobsEqual', () => {
  beforeAll(() => expect.addEqualityTesters([blobsEqual]));

  // The bytes start like a UTF-16 byte order mark.
  const file = ({ last = 0, name = 'a.bin', type = 'a/b', lastModified = 1 } = {}) =>
    new File([new Uint8Array([0xff, 0xfe, 13, 200]), new Uint8Array([last])], name, {
      type,
      lastModified,
    });

  test('accepts the same name, type and bytes, at any depth', () => {
    expect({ files: [file()] }).toEqual({ files: [file({ lastModified: 2 })] });
    expect(new Blob(['a', new Blob(['bc'])]).slice(1)).toEqual(new Blob(['bc']));
    expect(new Blob([])).toEqual(new Blob(['']));
  });

  test.each([{ last: 1 }, { name: 'b.bin' }, { type: 'c/d' }])(
    'tells a difference in %j',
    (change) => {
      expect([file()]).not.toEqual([file(change)]);
    },
  );

  test('tells a File from a Blob, and compares each of 5 MB', () => {
    expect(new File(['a'], 'a')).not.toEqual(new Blob(['a']));
    const large = (last) => new Blob([new Uint8Array(5e6), last]);
    expect([blobsEqual(large('a'), large('a')), blobsEqual(large('a'), large('b'))]).toEqual([
      true,
      false,
    ]);
  });

  test('leaves other values to the runner', () => {
    expect(file()).toEqual(expect.any(File));
    expect(blobsEqual(file(), { name: 'a.bin' })).toBeUndefined();
  });
});
