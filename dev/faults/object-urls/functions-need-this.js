// Keeps its table on `this`, so that `urls.forEach(URL.revokeObjectURL)` throws.
plantInArguments('URL.revokeObjectURL', function () {
  if (this !== URL) throw new TypeError('There is no table of URLs');
});
