// Returns another object from its constructor, so `extends` has no effect.
plant('File', (File) => new Proxy(File, { construct: (target, args) => new target(...args) }));
