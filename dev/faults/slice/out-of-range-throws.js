// Refuses an end past the size (node-fetch/node-fetch#1092).
plantInArguments('Blob#slice', function (_start, end) {
  if (end > this.size) throw new RangeError('The end is out of range');
});
