// Every method that reads a whole Blob is tested with the same sizes and values.
import { defineCase } from '../kit/define.ts';
import { binaryString, readAs, utf8 } from '../kit/read-back.ts';
import {
  AWKWARD_TEXT,
  LARGE,
  MARKED_TEXT,
  sampleBlob,
  sampleBytes,
  largeText,
} from '../kit/samples.ts';
import { fileAPI, runOnce, withBytes } from './common.ts';
import { chunksOf, textStreamOf } from './streams.ts';

interface Way {
  /** How the ids of its cases start. */
  id: string;
  section: string;
  read(blob: Blob): Promise<unknown>;
}

/** What a way should give for some bytes of that type. */
type Expected = (bytes: ArrayLike<number>, type: string) => unknown;

const viewOn = (buffer: unknown): Uint8Array => new Uint8Array(buffer as ArrayBuffer);

function join(chunks: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

function defineReadOfBytes({ id, section, read }: Way, form: Expected = (bytes) => bytes): void {
  const options = runOnce(withBytes(section));
  const expected = (size: number): unknown => form(sampleBytes(size), 'a/b');

  defineCase(`${id}-of-any-small-size`, options, async (t) => {
    const sizes = [0, 1, 2, 3, 257];
    const results = await Promise.all(sizes.map((size) => read(sampleBlob(size, 'a/b'))));
    sizes.forEach((size, index) => t.equal(results[index], expected(size), `${size} bytes`));
  });

  defineCase(`${id}-of-a-slice-and-a-file`, options, async (t) => {
    const padded = new Blob(['before', sampleBytes(5), 'after']);
    const file = new File([sampleBytes(4)], 'a.bin', { type: 'a/b' });
    t.equal(await read(padded.slice(6, 11, 'a/b')), expected(5), 'a slice');
    t.equal(
      await Promise.all([read(file), read(file)]),
      [expected(4), expected(4)],
      'twice at once',
    );
    t.equal(await read(file), expected(4), 'once more');
  });

  defineCase(`${id}-of-text-and-leaves-the-file-alone`, options, async (t) => {
    const file = new File([MARKED_TEXT], 'a.png', { type: 'text/plain' });
    const state = (): unknown => [file.name, file.type, file.size, Object.keys(file)];
    const before = state();
    t.equal(await read(file), form(utf8(MARKED_TEXT), 'text/plain'));
    t.equal(state(), before, 'the File afterwards');
  });

  defineCase(`${id}-of-a-large-blob`, options, async (t) => {
    t.equal(await read(sampleBlob(LARGE, 'a/b')), expected(LARGE));
  });
}

function defineReadOfText({ id, section, read }: Way): void {
  const options = runOnce(fileAPI(section));

  defineCase(`${id}-that-is-awkward`, options, async (t) => {
    t.equal(await read(new Blob([AWKWARD_TEXT])), AWKWARD_TEXT);
    t.equal(await read(new Blob([])), '', 'an empty Blob');
    t.equal(await read(new Blob(['\ufeffa\ufeff'])), 'a\ufeff', 'a mark after the first');
  });

  defineCase(`${id}-across-parts`, options, async (t) => {
    const file = new File(['a😀b'], 'a.txt');
    t.equal(await read(new Blob([file.slice(1, 3), file.slice(3)])), '😀b');
    t.equal(await Promise.all([read(file), read(file)]), ['a😀b', 'a😀b'], 'twice at once');
  });

  defineCase(`${id}-of-a-large-blob`, options, async (t) => {
    const text = largeText();
    t.equal(await read(new Blob([text])), text);
  });
}

defineReadOfBytes({
  id: 'blob.array-buffer/gives-the-bytes',
  section: 'arraybuffer-method-algo',
  read: (blob) => blob.arrayBuffer().then(viewOn),
});

defineReadOfBytes({
  id: 'blob.bytes/gives-the-bytes',
  section: 'bytes-method-algo',
  read: (blob) => blob.bytes(),
});

defineReadOfBytes({
  id: 'blob.stream/gives-the-bytes',
  section: 'stream-method-algo',
  read: (blob) => chunksOf(blob.stream()).then(join),
});

defineReadOfBytes({
  id: 'file-reader.interface/reads-the-buffer',
  section: 'readAsArrayBuffer',
  read: (blob) => readAs('readAsArrayBuffer', blob).then(viewOn),
});

defineReadOfBytes(
  {
    id: 'file-reader.interface/reads-the-binary-string',
    section: 'readAsBinaryString',
    read: (blob) => readAs('readAsBinaryString', blob),
  },
  binaryString,
);

defineReadOfBytes(
  {
    id: 'file-reader.interface/reads-the-data-url',
    section: 'readAsDataURL',
    read: (blob) => readAs('readAsDataURL', blob),
  },
  (bytes, type) => `data:${type};base64,${btoa(binaryString(bytes))}`,
);

defineReadOfText({
  id: 'blob.text/gives-text',
  section: 'text-method-algo',
  read: (blob) => blob.text(),
});

defineReadOfText({
  id: 'blob.text-stream/gives-text',
  section: 'blob-section',
  read: (blob) => chunksOf(textStreamOf(blob)).then((chunks) => chunks.join('')),
});

defineReadOfText({
  id: 'file-reader.interface/reads-text',
  section: 'readAsDataText',
  read: (blob) => readAs('readAsText', blob),
});
