// The engine does not know the polyfill's Blob, and keeps its name.
plantInArguments('Response', (body, options) =>
  body instanceof Blob ? [String(body), options] : null,
);
