// The type is tidied more than the standard says.
plant(
  'Blob#type',
  (get) =>
    function () {
      return get.call(this).trim();
    },
);

self.witness = async () => new Blob([], { type: ' text/plain ' }).type;
