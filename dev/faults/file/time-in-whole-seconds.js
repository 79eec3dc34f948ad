// Keeps the time as a file system of seconds would.
plant(
  'File#lastModified',
  (get) =>
    function () {
      const time = get.call(this);
      return time > 1e9 ? time - (time % 1000) : time;
    },
);
