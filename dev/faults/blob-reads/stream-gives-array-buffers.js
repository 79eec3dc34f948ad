// Enqueues what FileReader gave it.
plant(
  'Blob#stream',
  (stream) =>
    function () {
      const transform = (chunk, controller) => controller.enqueue(chunk.slice().buffer);
      return stream.call(this).pipeThrough(new TransformStream({ transform }));
    },
);
