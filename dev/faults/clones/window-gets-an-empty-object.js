// The engine copies the fields of a Blob that it does not know.
plantInArguments('postMessage', (value, origin) => (value instanceof Blob ? [{}, origin] : null));
