// Cannot store them, like Safari's private windows.
plantInArguments('IDBObjectStore#put', (value) => {
  if (value instanceof Blob) throw new DOMException('Cannot store a Blob', 'DataCloneError');
});
