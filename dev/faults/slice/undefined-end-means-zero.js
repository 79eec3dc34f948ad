// Counts its arguments, and turns `undefined` into 0.
plantInArguments('Blob#slice', (...args) =>
  args.length > 1 ? [args[0], args[1] ?? 0, args[2]] : null,
);
