/** A browser and a release of it, as browser-compat-data names them. */
export type Release = [browser: string, version: string];

/** The browsers that both know, by browserslist's name, with that of browser-compat-data. */
export const BROWSERS: Record<string, string> = {
  and_chr: 'chrome_android',
  and_ff: 'firefox_android',
  android: 'webview_android',
  chrome: 'chrome',
  edge: 'edge',
  firefox: 'firefox',
  ie: 'ie',
  ios_saf: 'safari_ios',
  node: 'nodejs',
  op_mob: 'opera_android',
  opera: 'opera',
  safari: 'safari',
  samsung: 'samsunginternet_android',
};

/** What a browser must have natively to do without each feature or part of `es5`. */
export const NATIVE_APIS: Record<string, string[]> = {
  'es5/built-ins': [
    'javascript.builtins.Function.bind',
    'javascript.builtins.Object.assign',
    'javascript.builtins.Array.fill',
  ],
  'es5/promise': ['javascript.builtins.Promise', 'javascript.builtins.Promise.all'],
  'es5/streams': ['api.ReadableStream.ReadableStream', 'api.WritableStream.WritableStream'],
  // Not an import: it tells where `blob.stream` works without the part above.
  ReadableStream: ['api.ReadableStream.ReadableStream'],
  'blob.constructor': ['api.Blob.Blob'],
  'blob.slice': ['api.Blob.slice'],
  'blob.array-buffer': ['api.Blob.arrayBuffer'],
  'blob.bytes': ['api.Blob.bytes'],
  'blob.text': ['api.Blob.text'],
  'blob.stream': ['api.Blob.stream'],
  'blob.text-stream': ['api.Blob.textStream'],
  'stream.async-iterator': ['api.ReadableStream.@@asyncIterator'],
  'file.constructor': ['api.File.File'],
  'file.last-modified': ['api.File.lastModified'],
  'file.form-data': ['api.File.File'],
  'url.object-urls': ['api.URL.createObjectURL_static', 'api.URL.revokeObjectURL_static'],
  'file-reader.interface': ['api.FileReader', 'api.FileReader.readAsBinaryString'],
  'file-reader.encoding': ['api.FileReader.readAsText'],
  'file-reader.sync': ['api.FileReaderSync'],
  'canvas.to-blob': ['api.HTMLCanvasElement.toBlob'],
  'element.click': ['api.HTMLElement.click'],
  'anchor.download': ['api.HTMLAnchorElement.download'],
  'blob.xhr': ['api.Blob.Blob', 'api.URL.createObjectURL_static'],
  'stream.upload': ['api.Blob.stream'],
};

/**
 * Where a feature that MDN's data lists throws or gives wrong data in ordinary use. Any other failed
 * probe is about a corner. written-module.slow.test.ts holds this against the cases.
 */
export const ORDINARY_FAULTS: Record<string, string[]> = {
  // A typed array as a part throws, or becomes text.
  'blob.constructor': ['ie10', 'safari6'],
  // The end is read as a length.
  'blob.slice': ['firefox4'],
  // The WebKit of these engines lacks what the Safari of its time had.
  'file.last-modified': ['qtwebkit'],
  'url.object-urls': ['phantom21'],
  // A reader has no listeners, or its errors have no names.
  'file-reader.interface': ['phantom19', 'phantom21', 'android4', 'firefox4', 'firefox12'],
  // A link ignores the name, or fails on a Blob.
  'anchor.download': ['edge-legacy'],
  // A Blob is sent as an empty body.
  'blob.xhr': ['phantom19', 'android4'],
};

/**
 * The first release without a fault that an engine of ours has, by the browser's bug tracker.
 * https://bugzilla.mozilla.org/show_bug.cgi?id=1784880
 */
export const FIXED_IN: Record<string, Release> = { 'blob.xhr': ['firefox', '118'] };

/** The release that each profile emulates, or that has the same WebKit as the engine. */
const RELEASES: Record<string, Release> = {
  webkit: ['safari', '26'],
  wpe: ['safari', '16'],
  qtwebkit: ['safari', '10'],
  phantom21: ['safari', '7'],
  phantom19: ['safari', '5.1'],
  android4: ['webview_android', '4'],
  'edge-legacy': ['edge', '18'],
  firefox4: ['firefox', '4'],
  firefox12: ['firefox', '12'],
  ie9: ['ie', '9'],
  ie10: ['ie', '10'],
  ie11: ['ie', '11'],
  ios12: ['safari_ios', '12'],
  safari6: ['safari', '6'],
  safari10: ['safari', '10'],
};

/** The release that an engine or profile of this name and version stands for, if any. */
export function releaseOf(name: string, version: string): Release | undefined {
  if (name in RELEASES) return RELEASES[name];
  const major = String(parseInt(version));
  if (name.startsWith('chromium')) return ['chrome', major];
  return name.startsWith('firefox') ? ['firefox', major] : undefined;
}
