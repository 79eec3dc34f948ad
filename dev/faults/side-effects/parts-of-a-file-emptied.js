// Takes the parts off the caller's array.
plantInArguments('File', (parts, ...rest) =>
  Array.isArray(parts) ? [parts.splice(0), ...rest] : null,
);
