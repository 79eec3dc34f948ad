// Writes the default time into the caller's options, so that a second File gets it too.
plantInArguments('File', (_parts, _name, options) => {
  if (options && typeof options === 'object') options.lastModified ??= Date.now();
});
