// Writes the whole buffer of its last chunk.
plantInDownloads((link, blob) => {
  if (blob?.size > 2 ** 22)
    link.href = URL.createObjectURL(
      new Blob([blob, new ArrayBuffer(2 ** 22 - (blob.size % 2 ** 22))]),
    );
});
