import { expect, onTestFinished, test, vi } from 'vitest';
import { constructStep } from './make-blobs.ts';
import { chooser, search } from './search.ts';
import { readStep } from './use-blobs.ts';

function searchWith(seed) {
  const choose = chooser(seed);
  const steps = [constructStep, constructStep, readStep(/_\.(text|arrayBuffer)\(/)];
  return search(40, () => Array.from({ length: 12 }, () => choose(steps)(choose)));
}

test("finds nothing wrong with Node's Blob", async () => {
  expect(await searchWith(1)).toBeUndefined();
});

test.for([1, 2, 3])('shrinks a failure to one part and one read, with seed %i', async (seed) => {
  const { text } = Blob.prototype;
  const spy = vi.spyOn(Blob.prototype, 'text').mockImplementation(async function () {
    return (await text.call(this)).replaceAll('\r', '');
  });
  onTestFinished(() => spy.mockRestore());
  const failure = await searchWith(seed);
  expect(failure.lines).toEqual([
    expect.stringMatching(
      /^b0 = new Blob\(\[("[^"]*\\r[^"]*"(\.repeat\(\d+\))?|bytes\(\d+\)|new \w+\([^[]*\))\], \{\}\)$/,
    ),
    'b0.text()',
  ]);
  expect(await searchWith(seed)).toEqual(failure);
});
