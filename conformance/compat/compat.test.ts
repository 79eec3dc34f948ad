import { expect, test } from 'vitest';
import { compat } from './compat.ts';

const TODAY = 'chrome 156, firefox 153, safari 26.0';

test("names what today's browsers lack, and which lacks each", () => {
  const { features, reasons, unavailable, modules, unknown } = compat({ targets: TODAY });
  expect(reasons).toEqual({
    'blob.text-stream': ['firefox 153', 'safari 26.0'],
    'stream.async-iterator': ['safari 26.0'],
  });
  expect(features).toEqual(Object.keys(reasons));
  expect(modules).toEqual(features.map((id) => `blobwright/features/${id}`));
  expect({ unavailable, unknown }).toEqual({ unavailable: {}, unknown: [] });
});

test('adds the corrections of corners if it is strict', () => {
  const { reasons, source } = compat({ targets: TODAY, strict: true });
  expect(reasons).toMatchObject({
    'blob.text': ['chrome 156', 'safari 26.0'],
    'blob.stream': ['safari 26.0'],
    'file-reader.encoding': ['chrome 156', 'safari 26.0'],
  });
  expect(source).toContain('], { strict: true });');
});

test('brings the registry only with what needs it', () => {
  expect(compat({ targets: TODAY, strict: true }).features).not.toContain('url.registry');
  expect(compat({ targets: 'ie 11, chrome 156' }).reasons['url.registry']).toEqual(['ie 11']);
});

test('patches a server only if Node is among the targets', () => {
  expect(compat({ targets: 'node 20' }).source).toContain('{ server: true }');
  expect(compat({ targets: 'ie 11' }).source).not.toContain('server');
});

test.each([
  ['ie 11', ['built-ins', 'promise', 'streams']],
  ['chrome 40', ['built-ins', 'streams']],
  ['safari 10', ['streams']],
  ['firefox 68', ['streams']],
  ['chrome 70', []],
])('takes for %s these parts of es5: %j', (targets, parts) => {
  const taken = compat({ targets }).modules.filter((name) => name.includes('/es5/'));
  expect(taken).toEqual(parts.map((part) => `blobwright/es5/${part}`));
});

test('claims a fault only near an engine that showed it', () => {
  const strict = (targets) => compat({ targets, strict: true }).features;
  expect(strict('chrome 78')).toContain('blob.constructor');
  expect(strict('chrome 154')).toEqual(['blob.text', 'file-reader.encoding']);
  expect(strict('safari 17')).not.toContain('anchor.download');
  expect(strict('safari 17')).not.toContain('blob.xhr');
  expect(compat({ targets: 'safari 10.1' }).unavailable).toEqual({});
});

test.each(['and_chr >= 70', 'android >= 5'])(
  'reads %s as more than the newest version',
  (targets) => {
    expect(compat({ targets }).features).toContain('blob.array-buffer');
  },
);

test('says what cannot be polyfilled, and leaves that out', () => {
  const { features, unavailable } = compat({ targets: 'safari 10, ios 12.2' });
  expect(unavailable).toEqual({ 'anchor.download': ['ios_saf 12.2-12.5', 'safari 10'] });
  expect(features).not.toContain('anchor.download');
  expect(compat({ targets: 'ie 9' }).unavailable['blob.constructor']).toEqual(['ie 9']);
});

test('names and leaves out a browser that it knows nothing of', () => {
  const { features, unknown } = compat({ targets: 'op_mini all' });
  expect(unknown).toEqual(['op_mini all']);
  expect(features).toEqual([]);
});

test('without streams, keeps blob.stream for the browsers that have their own', () => {
  const { modules, reasons, unavailable } = compat({ targets: 'ie 11, ios 12.2', streams: false });
  expect(modules).not.toContain('blobwright/es5/streams');
  expect(reasons['blob.stream']).toEqual(['ios_saf 12.2-12.5']);
  expect(unavailable['blob.stream']).toEqual(['ie 11']);
});

test('takes a list of queries, or the oldest version of each browser', () => {
  expect(compat({ targets: TODAY.split(', ') })).toEqual(compat({ targets: TODAY }));
  expect(compat({ targets: { ie: 10 } })).toEqual(compat({ targets: 'ie 10, ie 11' }));
});

test('leaves out a feature on request, unless another one brings it', () => {
  expect(compat({ targets: 'ie 11', except: ['blob.text'] }).features).not.toContain('blob.text');
  expect(() => compat({ targets: 'ie 11', except: ['url.registry'] })).toThrow(
    'Cannot leave out url.registry alone: it comes with anchor.download',
  );
  expect(() => compat({ targets: TODAY, except: ['blob.txt'] })).toThrow(/"blob.txt".*blob\.text/);
});

test.each([
  ['netscape 4', 'Cannot use the targets "netscape 4": Unknown browser netscape'],
  ['> 99%', 'Cannot use the targets "> 99%": no browser matches'],
  [[], 'no browser matches'],
  [11, 'give a browserslist query'],
])('refuses the targets %j', (targets, message) => {
  expect(() => compat({ targets })).toThrow(message);
});
