// Revokes by itself, to spare memory.
plant('URL.createObjectURL', (create) => (blob) => {
  const url = create(blob);
  setTimeout(() => URL.revokeObjectURL(url), 500);
  return url;
});
