// Gives a bare thenable.
plant(
  'Blob#text',
  (text) =>
    function () {
      const promise = text.call(this);
      return { then: (...handlers) => promise.then(...handlers) };
    },
);
