// `blob.type || 'application/octet-stream'`, where the standard sends no header.
plantInArguments('fetch', (url, options) =>
  options?.body instanceof Blob && !options.body.type
    ? [url, { ...options, body: new Blob([options.body], { type: 'application/octet-stream' }) }]
    : null,
);

self.witness = async () =>
  (await fetch('content-type', { method: 'POST', body: new Blob(['a']) })).text();
