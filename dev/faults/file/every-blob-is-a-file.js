// Lets File and Blob share a prototype.
Object.defineProperty(File, Symbol.hasInstance, { value: (value) => value instanceof Blob });
