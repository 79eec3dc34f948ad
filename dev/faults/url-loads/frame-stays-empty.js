// Serves images and scripts, but no frame.
Object.defineProperty(HTMLIFrameElement.prototype, 'src', {
  set(url) {
    this.setAttribute('src', url.startsWith('blob:') ? 'about:blank' : url);
  },
});
