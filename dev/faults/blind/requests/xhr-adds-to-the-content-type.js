// The Blob's type is set as a header even when the caller has set one.
plantInArguments('XMLHttpRequest#send', function (body) {
  if (body instanceof Blob && body.type) this.setRequestHeader('Content-Type', body.type);
});

self.witness = async () => {
  const xhr = new XMLHttpRequest();
  xhr.open('POST', 'content-type');
  xhr.setRequestHeader('Content-Type', 'a/b');
  xhr.send(new Blob(['a'], { type: 'c/d' }));
  await nextEvent(xhr, 'load');
  return xhr.response;
};
