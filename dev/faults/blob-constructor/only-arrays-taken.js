// Takes an iterable that is no array for an empty list.
plantInBlob((parts, options) =>
  typeof parts === 'object' && parts?.[Symbol.iterator] && !Array.isArray(parts)
    ? [[], options]
    : null,
);
