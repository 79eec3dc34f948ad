// Sends a CSV file as the text that it reads as.
plant('fetch', (fetch) => async (url, init) => {
  const isText = init?.body instanceof Blob && init.body.type === 'text/csv';
  if (!isText) return fetch(url, init);
  return fetch(url, { ...init, body: new Blob([await init.body.text()], { type: 'text/csv' }) });
});
