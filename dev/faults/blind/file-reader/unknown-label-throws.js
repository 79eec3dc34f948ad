// The label goes straight to TextDecoder, where the standard falls back to UTF-8.
plantInArguments('FileReader#readAsText', (_blob, label) => {
  if (label) new TextDecoder(label);
});

self.witness = async () => new FileReader().readAsText(new Blob(['a']), 'no-such-encoding');
