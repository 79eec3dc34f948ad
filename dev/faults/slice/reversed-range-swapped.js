// Swaps start and end, as `substring` does.
plantInArguments('Blob#slice', (start, end, type) =>
  start > end && end > 0 ? [end, start, type] : null,
);
