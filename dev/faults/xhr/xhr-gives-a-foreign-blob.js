// The engine's Blob is no instance of the class that replaced it.
plant('Blob', (Blob) => class extends Blob {});
Object.defineProperty(Blob, Symbol.hasInstance, {
  value: (value) =>
    value instanceof File || Object.prototype.isPrototypeOf.call(Blob.prototype, value),
});
