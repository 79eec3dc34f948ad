// Reads a Blob before it sends it, so that later text overtakes it.
plant(
  'WebSocket#send',
  (send) =>
    function (data) {
      if (data instanceof Blob) void data.arrayBuffer().then((buffer) => send.call(this, buffer));
      else send.call(this, data);
    },
);
