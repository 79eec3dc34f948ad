// Looks up the extensions of documents, whatever the options are.
plantInArguments('File', (parts, name, options) =>
  typeof name === 'string' && /\.(csv|pdf)$/.test(name) && !options?.type
    ? [parts, name, { ...options, type: 'text/csv' }]
    : null,
);
