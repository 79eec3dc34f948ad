// Gives a plain Error.
plant(
  'FileReader#error',
  (get) =>
    function () {
      return get.call(this) && new Error('The read failed');
    },
);
