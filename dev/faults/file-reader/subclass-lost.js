// Returns another object from its constructor, so `extends` has no effect.
plant('FileReader', (FileReader) => new Proxy(FileReader, { construct: (target) => new target() }));
