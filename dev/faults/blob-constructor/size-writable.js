// Keeps the size in a plain field.
Object.defineProperty(Blob.prototype, 'size', {
  set(value) {
    Object.defineProperty(this, 'size', { value });
  },
});
