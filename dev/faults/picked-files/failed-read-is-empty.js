// Resolves at `loadend`, whatever happened.
plant(
  'Blob#text',
  (text) =>
    function () {
      return text.call(this).catch(() => '');
    },
);
