// Works around an engine that saves no empty file.
plantInDownloads((link, blob) => {
  if (blob?.size === 0) link.href = URL.createObjectURL(new Blob([' ']));
});
