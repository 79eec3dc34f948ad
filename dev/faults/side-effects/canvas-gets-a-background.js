// Paints the caller's canvas white for a JPEG.
plantInArguments('HTMLCanvasElement#toBlob', function (_callback, type) {
  if (type !== 'image/jpeg') return;
  const context = this.getContext('2d');
  context.save();
  Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: 'white' });
  context.fillRect(0, 0, this.width, this.height);
  context.restore();
});
