// abort() does not ask whether a read is under way.
plantInArguments('FileReader#abort', function () {
  if (this.readyState === FileReader.DONE && this.result !== null)
    this.dispatchEvent(new ProgressEvent('abort'));
});

self.witness = async () => {
  const reader = await read('readAsText', new Blob(['a']));
  let aborts = 0;
  reader.onabort = () => aborts++;
  reader.abort();
  return aborts;
};
