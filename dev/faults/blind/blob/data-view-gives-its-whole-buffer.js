// Only typed arrays have their offset and length respected.
plantInParts((part) => (part instanceof DataView ? part.buffer : part));

self.witness = async () => new Blob([new DataView(new ArrayBuffer(8), 2, 3)]).size;
