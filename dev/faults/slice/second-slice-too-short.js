// Takes the first offset off the default end again (nodejs/node#53908).
const offsets = new WeakMap();
plant(
  'Blob#slice',
  (slice) =>
    function (start, end = this.size - (offsets.get(this) ?? 0), type) {
      const part = slice.call(this, start, end, type);
      if (start > 0 && start < this.size) offsets.set(part, start);
      return part;
    },
);
