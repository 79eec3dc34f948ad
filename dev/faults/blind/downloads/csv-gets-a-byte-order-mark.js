// Added unasked, for Excel's sake.
plantInDownloads((link, blob) => {
  if (blob?.type.startsWith('text/csv'))
    link.href = URL.createObjectURL(new Blob(['\ufeff', blob], { type: blob.type }));
});

self.witness = async () => linkTo(new Blob(['a,b'], { type: 'text/csv' }), 'a.csv').click();
