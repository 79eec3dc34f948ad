// Saves before the page's listeners have run.
plantInDownloads((link) =>
  link.addEventListener('click', (event) => (event.preventDefault = () => {})),
);
