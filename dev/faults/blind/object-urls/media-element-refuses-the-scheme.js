// A URL sanitizer marks schemes that it does not know, as AngularJS's did.
{
  const { set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'src');
  Object.defineProperty(HTMLMediaElement.prototype, 'src', {
    set(url) {
      set.call(this, String(url).replace(/^blob:/, 'unsafe:blob:'));
    },
  });
}

self.witness = async () => {
  const [video, source] = [document.createElement('video'), new MediaSource()];
  video.src = URL.createObjectURL(source);
  return (await Promise.race([nextEvent(source, 'sourceopen'), nextEvent(video, 'error')])).type;
};
