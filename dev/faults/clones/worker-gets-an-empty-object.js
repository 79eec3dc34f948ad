// The engine copies the fields of a Blob that it does not know.
plantInArguments('Worker#postMessage', (value) => (value instanceof Blob ? [{}] : null));
