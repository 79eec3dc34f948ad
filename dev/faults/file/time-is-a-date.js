// Gives a Date, as `lastModifiedDate` did.
plant(
  'File#lastModified',
  (get) =>
    function () {
      return new Date(get.call(this));
    },
);
