// Revokes the oldest when there are too many.
const live = [];
plant('URL.createObjectURL', (create) => (blob) => {
  if (live.length === 100) URL.revokeObjectURL(live.shift());
  live.push(create(blob));
  return live.at(-1);
});
