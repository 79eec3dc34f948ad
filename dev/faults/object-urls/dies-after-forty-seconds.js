// Revokes by itself, when FileSaver.js would.
plant('URL.createObjectURL', (create) => (blob) => {
  const url = create(blob);
  setTimeout(URL.revokeObjectURL, 40_000, url);
  return url;
});
