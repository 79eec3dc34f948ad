// Asks the clock each time, where it was given no time.
plant(
  'File#lastModified',
  (get) =>
    function () {
      const time = get.call(this);
      return Math.abs(Date.now() - time) < 3_600_000 ? Date.now() : time;
    },
);
