// Is the first drafts' `slice(start, length)`.
plantInArguments('Blob#slice', (start, length, type) =>
  start > 0 && length > 0 ? [start, start + length, type] : null,
);
