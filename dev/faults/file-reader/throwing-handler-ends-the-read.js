// Calls its listeners in a plain loop, so that one that throws stops all later events.
plantInReaders((reader) => {
  let broken = false;
  self.addEventListener('error', () => (broken = reader.readyState === 2));
  reader.addEventListener('loadend', (event) => broken && event.stopImmediatePropagation());
});
