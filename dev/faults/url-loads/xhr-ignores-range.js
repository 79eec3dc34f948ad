// Answers from its own table, always with the whole Blob.
plantInArguments('XMLHttpRequest#setRequestHeader', (name, value) =>
  name === 'Range' ? ['X-Range', value] : null,
);
