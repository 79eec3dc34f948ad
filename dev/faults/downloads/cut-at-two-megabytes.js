// Saves through a data: URL, which ends there.
plantInDownloads((link, blob) => {
  if (blob?.size > 2 ** 21) link.href = URL.createObjectURL(blob.slice(0, 2 ** 21));
});
