// Finds the time by `lastModified || Date.now()`.
plantInArguments('File', (parts, name, options) =>
  options?.lastModified === 0 ? [parts, name, { type: options.type }] : null,
);
