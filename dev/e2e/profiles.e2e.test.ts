import { expect, test } from 'vitest';
import { profileNames } from '../../conformance/profiles/index.ts';
import { open } from './profile-pages.mjs';

const pages = {};
const under = (profile) => (pages[profile] ??= open(profile));

/** Runs a probe under each profile, and lists the profiles by what it gave. */
async function survey(probe, profiles = profileNames) {
  const groups = {};
  for (const profile of profiles) {
    const answer = await (await under(profile)).run(probe);
    groups[answer] = `${groups[answer] ?? ''} ${profile}`.trim();
  }
  return groups;
}

const withBlobs = profileNames.filter((name) => name !== 'ie9' && name !== 'no-file-api');

test.each([
  ['Promise', 'edge-legacy safari10 ios12 no-file-api'],
  ['Symbol', 'edge-legacy safari10 ios12 no-file-api'],
  ['Symbol.asyncIterator', 'ios12 no-file-api'],
  ['WeakMap', 'ie11 edge-legacy firefox12 safari10 ios12 no-file-api'],
  ['Object.assign && [].includes && "".startsWith', 'edge-legacy safari10 ios12 no-file-api'],
  ['Promise.prototype.finally', 'edge-legacy ios12 no-file-api'],
  ['globalThis', 'ios12 no-file-api'],
  ['Object.keys && [].forEach && "".trim && Date.bind && Math.E', profileNames.join(' ')],
  ['Uint8Array.prototype.subarray && btoa', profileNames.slice(1).join(' ')],
  ['Uint8Array.prototype.slice', 'edge-legacy safari10 ios12 no-file-api'],
  ['ArrayBuffer.isView', 'ie11 edge-legacy safari10 ios12 no-file-api'],
  ['Uint8Array.fromBase64 || [].at || navigator.storage || self.showSaveFilePicker', 'no-file-api'],
  ['TextEncoder', 'ios12 no-file-api'],
  ['fetch', 'edge-legacy ios12 no-file-api'],
  ['new ReadableStream()', 'ios12 no-file-api'],
  ['new ReadableStream({ type: "bytes" })', 'no-file-api'],
  ['new Event("a")', 'edge-legacy firefox12 safari6 safari10 ios12 no-file-api'],
  ['new EventTarget()', 'no-file-api'],
  ['new DOMException()', 'ios12 no-file-api'],
  ['new URL("a:b")', 'edge-legacy safari10 ios12 no-file-api'],
  ['new Blob() instanceof Blob', 'ie10 ie11 edge-legacy safari6 safari10 ios12'],
  ['new File([], "a")', 'ios12'],
  ['Blob.prototype.text || Blob.prototype.stream', undefined],
  ['FileReader.DONE', withBlobs.join(' ')],
  ['new FileReader().readAsBinaryString', withBlobs.slice(2).join(' ')],
  ['new FileReader().addEventListener', withBlobs.join(' ').replace('android4 ', '')],
  ['URL.createObjectURL', 'ie10 ie11 edge-legacy firefox4 firefox12 safari10 ios12'],
  ['webkitURL.createObjectURL', 'safari6 android4 safari10 ios12'],
  ['"download" in document.createElement("a")', 'edge-legacy ios12 no-file-api'],
  ['!document.body.click && document.createElement("input").click', 'firefox4 android4'],
  ['HTMLCanvasElement.prototype.toBlob', 'ios12 no-file-api'],
  ['/iPhone OS 12_/.test(navigator.userAgent)', 'ios12'],
  ['document.documentMode === 9', 'ie9'],
])('%s', async (expression, profiles) => {
  const groups = await survey(`() => attempt(() => !!(${expression})) === true`);
  expect(groups.true).toBe(profiles);
});

test('a view as a part of a Blob', async () => {
  const probe = () => attempt(() => real.text(new Blob([new Uint8Array([104, 105])])));
  expect(await survey(probe, ['ie10', 'ie11', 'safari6'])).toEqual({
    InvalidStateError: 'ie10',
    hi: 'ie11',
    '[object Uint8Array]': 'safari6',
  });
});

test('a builder takes a buffer, and garbles a view', async () => {
  const probe = async () => {
    const name = ['MS', 'Moz', 'WebKit'].filter((prefix) => self[`${prefix}BlobBuilder`])[0];
    if (!name) return 'none';
    const builder = new self[`${name}BlobBuilder`]();
    builder.append(new Uint8Array([104]).buffer);
    builder.append(new Uint8Array([105]));
    const blob = builder.getBlob('a/b');
    return `${name} ${blob.type} ${await real.text(blob)}`;
  };
  expect(await survey(probe, withBlobs)).toEqual({
    'MS a/b h[object Uint8Array]': 'ie10 ie11 edge-legacy',
    'Moz a/b h[object Uint8Array]': 'firefox12',
    'WebKit a/b h[object Uint8Array]': 'android4',
    none: 'firefox4 safari6 safari10 ios12',
  });
});

test('slice has a prefix, or takes a length', async () => {
  const probe = async () => {
    const blob = new real.Blob(['abcdef']);
    const name = ['slice', 'mozSlice', 'webkitSlice'].filter((key) => blob[key])[0];
    return `${name} ${await real.text(blob[name](2, 3))}`;
  };
  expect(await survey(probe, withBlobs)).toEqual({
    'slice c': 'ie10 ie11 edge-legacy safari10 ios12',
    'slice cde': 'firefox4',
    'mozSlice c': 'firefox12',
    'webkitSlice c': 'safari6 android4',
  });
});

test('loadstart comes once, in old Firefox before the call returns', async () => {
  const probe = () =>
    new real.Promise((resolve) => {
      const [reader, seen] = [new FileReader(), []];
      reader.onloadstart = () => seen.push('loadstart');
      reader.onloadend = () => resolve(`${seen} ${reader.result}`);
      reader.readAsText(new real.Blob(['a']));
      seen.push('returned');
    });
  expect(await survey(probe, ['ie11', 'firefox4', 'firefox12'])).toEqual({
    'returned,loadstart a': 'ie11',
    'loadstart,returned a': 'firefox4 firefox12',
  });
});

test('the error of a reader is a DOMError or a FileError', async () => {
  const probe = () => {
    const reader = new FileReader();
    reader.readAsText(new real.Blob(['a']));
    reader.abort();
    const { error } = reader;
    return `${{}.toString.call(error)} ${error.name} ${error.code} ${error === reader.error}`;
  };
  expect(await survey(probe, withBlobs)).toEqual({
    '[object DOMError] AbortError undefined true': 'ie10 ie11 safari6 safari10 ios12',
    '[object DOMException] AbortError 20 true': 'edge-legacy',
    '[object FileError] undefined 3 true': 'firefox4 firefox12 android4',
  });
});

test("a canvas has its vendor's method", async () => {
  const probe = async () => {
    const canvas = document.createElement('canvas');
    const image = canvas.msToBlob?.('image/jpeg') ?? canvas.mozGetAsFile?.('a', 'image/jpeg');
    return image
      ? `${image.name} ${image.type} ${/PNG|JFIF/.exec(await real.text(image))}`
      : 'none';
  };
  expect(await survey(probe, withBlobs)).toEqual({
    'undefined image/png PNG': 'ie10 ie11 edge-legacy',
    'a image/jpeg JFIF': 'firefox4 firefox12',
    none: 'safari6 android4 safari10 ios12',
  });
});

test('no-file-api applies in a worker', async () => {
  const { run } = await under('no-file-api');
  const probe = () => {
    const source = `importScripts('${new URL('profiles.js', location)}');
      blobwrightProfiles.applyProfile('no-file-api');
      postMessage([typeof Blob, typeof FileReaderSync, typeof fetch]);`;
    const worker = new Worker(real.url(new real.Blob([source])));
    return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  };
  expect(await run(probe)).toEqual(['undefined', 'undefined', 'function']);
});

test('an unknown profile is refused with the choices', async () => {
  await expect(open('ie8')).rejects.toThrow('Cannot emulate "ie8": the profiles are ie9, ie10');
});
