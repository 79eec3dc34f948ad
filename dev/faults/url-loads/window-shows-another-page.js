// Opens its own viewer in the place of the URL.
plantInArguments('open', (url) =>
  url.startsWith('blob:')
    ? [URL.createObjectURL(new Blob(['<title>viewer</title>'], { type: 'text/html' }))]
    : null,
);
