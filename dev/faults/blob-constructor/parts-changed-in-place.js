// Converts views inside the caller's own array, as Blob.js did.
plantInBlob((parts) => {
  if (!Array.isArray(parts)) return;
  parts.forEach((part, index) => {
    if (part instanceof Uint8Array) parts[index] = part.slice().buffer;
  });
});
