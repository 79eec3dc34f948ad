// Keeps only the essence of a type.
plantInBlob((parts, options) =>
  /;/.test(options?.type) ? [parts, { type: options.type.split(';')[0] }] : null,
);
