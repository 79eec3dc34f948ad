// Looks the extension up.
plantInArguments('File', (parts, name, options) =>
  /\.png$/.test(name) && !options ? [parts, name, { type: 'image/png' }] : null,
);
