// How Web IDL converts the arguments of the File API. Each case walks every call that takes such a value.
import { defineCase } from '../kit/define.ts';
import { bytesIn, textIn } from '../kit/read-back.ts';
import { about, blobOf, outcomeOf, runOnce, skipWithout, WEB_IDL, withBytes } from './common.ts';

type Construct = (parts: unknown, options: unknown) => Blob;

const CONSTRUCTORS: Record<string, Construct> = {
  blob: (parts, options) => new Blob(parts as BlobPart[], options as BlobPropertyBag),
  file: (parts, options) => new File(parts as BlobPart[], 'a', options as FilePropertyBag),
};

/** A value that throws a RangeError as it is converted to a string or a number. */
const unconvertible = {
  toString(): never {
    throw new RangeError('This value throws on purpose');
  },
};

/** The ends of U+0020 to U+007E, and characters that only lower-casing brings inside that range. */
const TYPES = [' A/b ', '~', 'a/b;C=D', '\x1f', 'a\x7f', 'a\t', '\u212a', '\u0130'];
const NORMALIZED = [' a/b ', '~', 'a/b;c=d', '', '', '', '', ''];

Object.keys(CONSTRUCTORS).forEach((name) => {
  const construct = CONSTRUCTORS[name]!;
  const id = name + '.constructor/';
  const steps = runOnce(withBytes(name === 'blob' ? 'constructorBlob' : 'file-constructor'));

  defineCase(id + 'takes-printable-ascii-for-a-type', steps, (t) => {
    t.equal(
      TYPES.map((type) => construct([], { type }).type),
      NORMALIZED,
    );
  });

  defineCase(id + 'converts-parts-as-a-sequence', about(WEB_IDL + '#js-sequence'), async (t) => {
    const holey = ['a'];
    holey[2] = 'b';
    t.equal(await textIn(construct(holey, {})), 'aundefinedb', 'an array with a hole');
    for (const parts of [null, 7, true, 'text']) {
      t.throws(() => construct(parts, {}), 'TypeError', String(parts));
    }
    t.throws(() => construct([unconvertible], {}), 'RangeError', 'a part that throws');
    if (!t.scope.Symbol?.iterator) return;
    t.equal(await textIn(construct(new Uint8Array([1, 23]), {})), '123', 'a typed array');
    t.equal(await textIn(construct(new Set(['a', 'b']), {})), 'ab', 'a Set');
    for (const parts of [{}, { length: 1, 0: 'a' }, new ArrayBuffer(1), [Symbol()]]) {
      t.throws(() => construct(parts, {}), 'TypeError', JSON.stringify(parts));
    }
  });

  defineCase(id + 'converts-options-as-a-dictionary', about(WEB_IDL + '#js-dictionary'), (t) => {
    const typeWith = (options: unknown): unknown => outcomeOf(() => construct([], options).type);
    t.equal([null, undefined, Object.create({ type: 'a/b' }), { type: 7 }].map(typeWith), [
      '',
      '',
      'a/b',
      '7',
    ]);
    const wrong = [7, true, { endings: 'NATIVE' }, { endings: null }, { type: unconvertible }];
    t.equal(wrong.map(typeWith), [
      'TypeError',
      'TypeError',
      'TypeError',
      'TypeError',
      'RangeError',
    ]);
  });

  defineCase(id + 'leaves-its-arguments-as-they-were', steps, async (t) => {
    const view = new Uint8Array([13, 10]);
    async function check(parts: unknown[]): Promise<void> {
      const before = parts.slice();
      const options = { type: 'A/B', endings: 'native' };
      await bytesIn(construct(parts, options));
      t.equal([parts, options], [before, { type: 'A/B', endings: 'native' }]);
      const replaced = parts.filter((part, index) => part !== before[index]);
      t.equal(replaced, [], 'parts that were replaced');
    }
    await Promise.all([['a\r', 'b'], [view, view.buffer], [blobOf([1])], [7, '', view]].map(check));
    t.equal(view, [13, 10], 'the bytes of a view');
    t.equal(construct(Object.freeze(['a']), Object.freeze({ type: 'A/B' })).size, 1, 'frozen');
  });

  defineCase(id + 'guesses-no-type', steps, (t) => {
    const starts = ['text', '<!doctype html>', '{}', '%PDF-1.7', 'GIF89a', 'data:a/b,c'];
    for (const start of starts) t.equal(construct([start], undefined).type, '', start);
  });

  defineCase(id + 'converts-the-line-ends-of-each-part-apart', steps, async (t) => {
    const native = (parts: string[]): Promise<unknown> =>
      textIn(construct(parts, { endings: 'native' }));
    const end = await native(['\n']);
    t.equal(await native(['\r', '\n', '\n\r\r\n\u2028']), `${end}${end}${end}${end}${end}\u2028`);
  });
});

defineCase(
  'blob.constructor/takes-a-buffer-that-is-detached',
  about(WEB_IDL + '#dfn-get-buffer-source-copy', 'structured-clone'),
  async (t) => {
    const view = new Uint8Array([1, 2]);
    const before = new Blob([view]);
    structuredClone(view.buffer, { transfer: [view.buffer] });
    t.equal(await bytesIn(new Blob([before, view, view.buffer])), [1, 2]);
  },
);

defineCase('blob.constructor/takes-views-of-64-bits', about(WEB_IDL + '#ArrayBufferView'), (t) => {
  skipWithout(t, 'BigInt64Array', t.scope.BigInt64Array);
  t.equal(new Blob([new Float64Array(1), new BigInt64Array(2), new BigUint64Array(4)]).size, 56);
});

defineCase(
  'file.constructor/converts-each-argument-once-in-order',
  about(WEB_IDL + '#js-overloads'),
  (t) => {
    const order: string[] = [];
    const noting = (name: string, value: string): never =>
      ({ toString: () => order.push(name) && value }) as never;
    const file = new File([noting('part', 'abc')], noting('name', 'a'), {
      lastModified: noting('lastModified', '5'),
      type: noting('type', 'a/b'),
      endings: noting('endings', 'native'),
    });
    t.equal([file.size, file.name, file.type, file.lastModified], [3, 'a', 'a/b', 5]);
    t.equal(order, ['part', 'name', 'endings', 'type', 'lastModified']);
  },
);

defineCase('file.constructor/truncates-the-time', about(WEB_IDL + '#js-long-long'), (t) => {
  const timeOf = (lastModified: number): number => new File([], 'a', { lastModified }).lastModified;
  t.equal([1.9, -1.9, NaN, Infinity, 8.64e15].map(timeOf), [1, -1, 0, 0, 8.64e15]);
});

defineCase(
  'file.constructor/converts-the-name-to-scalar-values',
  about(WEB_IDL + '#js-USVString'),
  (t) => {
    const nameOf = (name: unknown): string => new File([], name as string).name;
    t.equal(['a\ud83d', 'e\u0301\0\r\n', undefined].map(nameOf), [
      'a\ufffd',
      'e\u0301\0\r\n',
      'undefined',
    ]);
  },
);

const slicing = runOnce(withBytes('slice-method-algo'));

defineCase('blob.slice/takes-printable-ascii-for-a-type', slicing, (t) => {
  t.equal(
    TYPES.map((type) => blobOf([1]).slice(0, 1, type).type),
    NORMALIZED,
  );
});

defineCase('blob.slice/converts-any-value-to-an-offset', slicing, (t) => {
  // First, since Node 20 fails this and would abort its process on the fraction below.
  let conversions = 0;
  blobOf([1]).slice({ valueOf: () => ++conversions } as never);
  t.equal(conversions, 1, 'how often an offset is converted');
  const sizeFrom = (start: unknown): unknown =>
    outcomeOf(() => blobOf([1, 2, 3]).slice(start as number, 3).size);
  t.equal([true, { valueOf: () => 2 }, 'x', -Infinity, -0.4, unconvertible].map(sizeFrom), [
    2,
    1,
    3,
    3,
    3,
    'RangeError',
  ]);
  t.equal(blobOf([1]).slice(0, NaN).size, 0, 'NaN for the end');
});
