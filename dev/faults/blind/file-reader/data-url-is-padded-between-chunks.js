// Base64 is made 32 KiB at a time, which is no multiple of three.
plantInResult('readAsDataURL', (url) => {
  const start = url.lastIndexOf(',') + 1;
  const chunks = atob(url.slice(start)).match(/[^]{1,32768}/g) ?? [];
  return url.slice(0, start) + chunks.map((chunk) => btoa(chunk)).join('');
});

self.witness = async () =>
  (await read('readAsDataURL', new Blob([new Uint8Array(70000)]))).result.indexOf('=');
