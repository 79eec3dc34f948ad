// The download starts from a link of the wrapper's own, which no listener of the page hears.
plant(
  'HTMLElement#click',
  (click) =>
    function () {
      click.call(this.download && this.href.startsWith('blob:') ? this.cloneNode() : this);
    },
);

self.witness = async () => {
  const link = linkTo(new Blob(['a']), 'cancelled.txt');
  link.onclick = (event) => {
    event.preventDefault();
    linkTo(new Blob(['b']), 'instead.txt').click();
  };
  link.click();
};
