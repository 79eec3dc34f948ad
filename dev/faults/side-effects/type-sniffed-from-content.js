// Tells a page by its start.
plantInBlob((parts, options) =>
  !options && typeof parts?.[0] === 'string' && parts[0].startsWith('<!doctype')
    ? [parts, { type: 'text/html' }]
    : null,
);
