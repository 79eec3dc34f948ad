// Takes over every link with `download`, and knows what to do only with a Blob.
plantInDownloads((link) => {
  if (link.protocol === 'http:') link.href = URL.createObjectURL(new Blob([link.href]));
});
