// Copies a view by elements, not by bytes.
plantInParts((part) => (part instanceof Uint16Array ? new Uint8Array(part) : part));
