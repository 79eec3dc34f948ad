// Marks text for Excel without being asked, as FileSaver.js 1 did.
plantInDownloads((link, blob) => {
  if (/^text\/.*utf-8/.test(blob?.type))
    link.href = URL.createObjectURL(new Blob(['\ufeff', blob]));
});
