// Its File is a Blob underneath.
plantInArguments('structuredClone', (value) => (value instanceof File ? [value.slice()] : null));
