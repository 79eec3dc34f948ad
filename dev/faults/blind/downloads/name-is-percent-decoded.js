// The name is treated as a part of a URL.
plantInDownloads((link) => {
  link.download = link.download.replace(/(%[0-7][\da-f])+/gi, (escapes) =>
    decodeURIComponent(escapes),
  );
});

self.witness = async () => linkTo(new Blob(['a']), 'up 5%25.txt').click();
