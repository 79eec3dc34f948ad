// Flattens the list of parts.
plantInBlob((parts, options) => (Array.isArray(parts) ? [parts.flat(), options] : null));
