// `quality || 0.92`
plantInArguments('HTMLCanvasElement#toBlob', (callback, type, quality) =>
  quality === 0 ? [callback, type] : null,
);

self.witness = async () => {
  const blob = await new Promise((resolve) => redCanvas().toBlob(resolve, 'image/jpeg', 0));
  return [...(await blob.bytes())];
};
