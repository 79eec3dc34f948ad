// A wrapper of Worker passes on only the URL of a Blob.
plantInArguments('Worker', (url) => (String(url).startsWith('blob:') ? [url] : null));

self.witness = async () => {
  const script = new Blob(['postMessage(this === undefined)'], { type: 'text/javascript' });
  const worker = new Worker(URL.createObjectURL(script), { type: 'module' });
  return (await nextEvent(worker, 'message')).data;
};
