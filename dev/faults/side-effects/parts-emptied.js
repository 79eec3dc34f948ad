// Takes text off the caller's array as it goes.
plantInBlob((parts, options) =>
  Array.isArray(parts) && parts.every((part) => typeof part === 'string')
    ? [parts.splice(0), options]
    : null,
);
