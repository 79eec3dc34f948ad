// Throws for a URL that is not in its table.
plantInArguments('URL.revokeObjectURL', (url) => {
  if (!URL.getFromObjectURL(url)) throw new TypeError('There is no such entry');
});
