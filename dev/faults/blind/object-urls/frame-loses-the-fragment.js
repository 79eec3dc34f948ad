// The fragment is cut off for the look-up and not put back, as in `file.pdf#page=2`.
{
  const { set } = Object.getOwnPropertyDescriptor(HTMLIFrameElement.prototype, 'src');
  Object.defineProperty(HTMLIFrameElement.prototype, 'src', {
    set(url) {
      set.call(this, String(url).replace(/^(blob:[^#]*)#.*/, '$1'));
    },
  });
}

self.witness = async () => {
  const frame = document.createElement('iframe');
  frame.src = URL.createObjectURL(new Blob(['a'], { type: 'text/html' })) + '#top';
  await nextEvent(document.body.appendChild(frame), 'load');
  return frame.contentWindow.location.hash;
};
