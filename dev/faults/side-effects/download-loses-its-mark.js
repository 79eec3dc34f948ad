// Saves text without its byte-order mark.
plant(
  'HTMLElement#click',
  (click) =>
    function () {
      const blob = this.download && URL.getBlobFromObjectURL(this.href);
      if (!/^text\//.test(blob?.type)) return click.call(this);
      const link = this.cloneNode();
      void blob.bytes().then((bytes) => {
        const start = String(bytes.subarray(0, 3)) === '239,187,191' ? 3 : 0;
        link.href = URL.createObjectURL(blob.slice(start, blob.size, blob.type));
        click.call(link);
      });
    },
);
