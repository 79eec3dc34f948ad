// Looks up the extension of the name that an entry is given.
plantInArguments('FormData#append', (field, blob, name) =>
  /\.png$/.test(name) && !blob.type ? [field, blob.slice(0, blob.size, 'image/png'), name] : null,
);
