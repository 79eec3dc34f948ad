// After a read of text, `loaded` and `total` are the length of the result.
for (const name of ['loaded', 'total']) {
  plant(
    `ProgressEvent#${name}`,
    (get) =>
      function () {
        const isText = this.target instanceof FileReader && typeof this.target.result === 'string';
        return isText ? Math.min(get.call(this), this.target.result.length) : get.call(this);
      },
  );
}

self.witness = async () => {
  const reader = new FileReader();
  reader.readAsText(new Blob(['€']));
  return new Promise((resolve) => (reader.onload = ({ total }) => resolve(total)));
};
