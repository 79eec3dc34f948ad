// Returns a native Blob from a function, so `extends` has no effect.
plant('Blob', (Blob) => new Proxy(Blob, { construct: (target, args) => new target(...args) }));
Blob.prototype.constructor = Blob;
