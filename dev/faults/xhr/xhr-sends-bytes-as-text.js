// Sends a Blob as a string (eligrey/Blob.js#59).
plant(
  'XMLHttpRequest#send',
  (send) =>
    function (body) {
      if (!(body instanceof Blob)) return send.call(this, body);
      body.text().then((text) => send.call(this, new Blob([text], { type: body.type })));
    },
);
