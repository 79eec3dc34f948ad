// Keeps the type when it is given two arguments.
plantInArguments('Blob#slice', function (start, end, ...type) {
  if (arguments.length === 2) return [start, end, this.type, ...type];
});
