// Takes no options for a listener.
plantInReaders((reader) => {
  reader.addEventListener = (type, listener) =>
    EventTarget.prototype.addEventListener.call(reader, type, listener);
});
