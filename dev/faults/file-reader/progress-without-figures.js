// Fires plain events.
plantInReaders((reader) =>
  reader.addEventListener('progress', (event) =>
    Object.defineProperty(event, 'loaded', { value: undefined }),
  ),
);
