// The engine does not know the polyfill's Blob, and sends its name.
plantInArguments('fetch', (url, options) =>
  options?.body instanceof Blob ? [url, { ...options, body: String(options.body) }] : null,
);
