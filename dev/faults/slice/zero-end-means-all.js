// Finds the end by `end || size`.
plantInArguments('Blob#slice', function (start, end, type) {
  return [start, end || this.size, type];
});
