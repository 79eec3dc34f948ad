// fetch() looks up a Request's URL again, so a revoke in between breaks it.
plantInArguments('fetch', (request, options) =>
  request instanceof Request && request.url.startsWith('blob:')
    ? [request.url, { method: request.method, headers: request.headers, ...options }]
    : null,
);

self.witness = async () => {
  const url = URL.createObjectURL(new Blob(['a']));
  const request = new Request(url);
  URL.revokeObjectURL(url);
  return (await fetch(request)).text();
};
