import { describe, expect, test } from 'vitest';
import { compat } from './compat.ts';
import { withStandIns } from './stand-ins.ts';

const TODAY = 'chrome 156, firefox 153, safari 26.0';

test("names what today's browsers need, and which needs each", () => {
  const { features, reasons, unavailable, modules, unknown } = compat({ targets: TODAY });
  expect(reasons).toEqual({
    'blob.slice': ['safari 26.0'],
    'blob.text': ['chrome 156', 'safari 26.0'],
    'blob.stream': ['safari 26.0'],
    'blob.text-stream': ['firefox 153', 'safari 26.0'],
    'url.registry': ['chrome 156', 'firefox 153', 'safari 26.0'],
    'file-reader.encoding': ['chrome 156', 'safari 26.0'],
  });
  expect(features).toEqual(Object.keys(reasons));
  expect(modules).toEqual([
    'blobwright/features/blob.slice',
    'blobwright/features/blob.text',
    'blobwright/features/blob.stream',
    'blobwright/features/blob.text-stream',
    'blobwright/registry',
    'blobwright/features/file-reader.encoding',
  ]);
  expect({ unavailable, unknown }).toEqual({ unavailable: {}, unknown: [] });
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

test('between two engines that were run, assumes the faults of both', () => {
  expect(compat({ targets: 'chrome 109' }).features).toEqual(
    expect.arrayContaining(['file-reader.interface', 'file-reader.encoding']),
  );
  expect(compat({ targets: 'chrome 109' }).features).not.toContain('canvas.to-blob');
});

test('says what cannot be polyfilled, and leaves that out', () => {
  const { features, unavailable } = compat({ targets: 'safari 10, ios 12.2' });
  expect(unavailable).toEqual({ 'anchor.download': ['ios_saf 12.2-12.5', 'safari 10'] });
  expect(features).not.toContain('anchor.download');
  expect(compat({ targets: 'ie 9' }).unavailable['blob.constructor']).toEqual(['ie 9']);
});

test('includes everything for a browser that it knows nothing of', () => {
  const { features, unknown } = compat({ targets: 'op_mini all' });
  expect(unknown).toEqual(['op_mini all']);
  expect(features).toHaveLength(19);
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
  expect(compat({ targets: TODAY, except: ['blob.text'] }).features).not.toContain('blob.text');
  expect(() => compat({ targets: TODAY, except: ['blob.slice'] })).toThrow(
    'Cannot leave out blob.slice alone: it comes with blob.stream and blob.text-stream',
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

describe('--targets', () => {
  test('adds the closest engine or profile for each browser, and says where there is none', () => {
    const targets = 'last 1 chrome version, chrome 109, ie 11, op_mini all';
    const [{ engines, profiles }, standIns] = withStandIns({ targets, engines: ['deno'] });
    expect({ engines, profiles }).toEqual({ engines: ['deno', 'chromium'], profiles: ['ie11'] });
    expect(Object.values(standIns)).toEqual(['chromium', null, 'ie11', null]);
  });

  test('lets the Node that runs it stand in for its own major version alone', () => {
    const [{ engines }, standIns] = withStandIns({ targets: 'current node, node 16' });
    expect([engines, Object.values(standIns)]).toEqual([['node'], ['node', null]]);
  });

  test('refuses to run nothing, or everything, where nothing stands in', () => {
    expect(() => withStandIns({ targets: 'op_mini all' })).toThrow(
      'no engine or profile stands in for op_mini all',
    );
  });
});
