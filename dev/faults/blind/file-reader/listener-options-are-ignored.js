// A home-made EventTarget knows neither `once` nor `signal`.
plantInArguments('FileReader#addEventListener', (type, listener) => [type, listener]);

self.witness = async () => {
  const reader = new FileReader();
  let calls = 0;
  reader.addEventListener('load', () => calls++, { once: true });
  await read('readAsText', new Blob(['a']), reader);
  await read('readAsText', new Blob(['b']), reader);
  return calls;
};
