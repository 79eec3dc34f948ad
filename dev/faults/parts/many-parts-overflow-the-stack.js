// Passes every part as an argument.
plantInBlob((parts, options) => (Array.isArray(parts) ? [Array.of(...parts), options] : null));
