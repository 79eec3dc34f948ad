// Counts parts in 16 bits.
plantInBlob((parts, options) => (parts?.length > 65535 ? [parts.slice(0, 65535), options] : null));
