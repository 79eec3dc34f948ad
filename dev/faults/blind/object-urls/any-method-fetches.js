// A fetch polyfill answers a blob URL without looking at the method.
plantInArguments('fetch', (url, options) =>
  String(url).startsWith('blob:') && options?.method
    ? [url, { ...options, method: 'GET', body: null }]
    : null,
);

self.witness = () =>
  fetch(URL.createObjectURL(new Blob(['a'])), { method: 'POST' }).then(Boolean, () => false);
