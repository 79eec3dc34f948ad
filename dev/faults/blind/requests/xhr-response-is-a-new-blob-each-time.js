// The getter builds the Blob and does not keep it.
plant(
  'XMLHttpRequest#response',
  (get) =>
    function () {
      const response = get.call(this);
      return response instanceof Blob ? response.slice(0, response.size, response.type) : response;
    },
);

self.witness = async () => {
  const xhr = new XMLHttpRequest();
  xhr.open('GET', 'content-type');
  xhr.responseType = 'blob';
  xhr.send();
  await nextEvent(xhr, 'load');
  return xhr.response === xhr.response;
};
