// Gives the same URL for the same Blob.
const urls = new WeakMap();
plant('URL.createObjectURL', (create) => (blob) => {
  if (!urls.has(blob)) urls.set(blob, create(blob));
  return urls.get(blob);
});
