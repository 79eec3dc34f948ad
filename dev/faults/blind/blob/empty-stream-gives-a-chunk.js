// stream() enqueues the whole content once, even when there is none.
plant(
  'Blob#stream',
  (stream) =>
    function () {
      if (this.size) return stream.call(this);
      return new ReadableStream({
        start(controller) {
          controller.enqueue(new Uint8Array());
          controller.close();
        },
      });
    },
);

self.witness = async () => (await new Blob().stream().getReader().read()).done;
