// Goes straight from EMPTY to DONE (react/react-native#57375).
plant(
  'FileReader#readyState',
  (get) =>
    function () {
      return get.call(this) === 1 ? 0 : get.call(this);
    },
);
