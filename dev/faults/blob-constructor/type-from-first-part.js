// Takes the type of a part when it is given none.
plantInBlob((parts, options) => (parts?.[0]?.type && !options ? [parts, parts[0]] : null));
