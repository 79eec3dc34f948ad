// Leaves out the event that few listen for.
plantInReaders((reader) =>
  reader.addEventListener('loadstart', (event) => event.stopImmediatePropagation()),
);
