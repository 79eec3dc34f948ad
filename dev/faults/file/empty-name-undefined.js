// Treats an empty name as none (oven-sh/bun#32431).
plant(
  'File#name',
  (get) =>
    function () {
      return get.call(this) || undefined;
    },
);
