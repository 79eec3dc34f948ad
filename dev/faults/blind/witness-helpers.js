// What the witnesses share. The faults themselves need only ../plant.js.

self.nextEvent = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

self.read = async (method, blob, reader = new FileReader()) => {
  reader[method](blob);
  await nextEvent(reader, 'loadend');
  return reader;
};

self.inputWith = (...files) => {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return Object.assign(document.createElement('input'), { type: 'file', files: transfer.files });
};

self.redCanvas = () => {
  const context = document.createElement('canvas').getContext('2d');
  context.fillStyle = 'red';
  context.fillRect(0, 0, 9, 9);
  return context.canvas;
};

self.linkTo = (blob, download) =>
  Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download });
