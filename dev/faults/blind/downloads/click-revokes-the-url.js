// The URL is cleaned up after the download, though it belongs to the caller.
plantInDownloads(({ href }) => queueMicrotask(() => URL.revokeObjectURL(href)));

self.witness = async () => {
  const link = linkTo(new Blob(['a']), 'a.txt');
  await link.click();
  return (await fetch(link.href)).text();
};
