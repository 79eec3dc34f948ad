// Uses one FileReader for all calls, so that a second at once fails.
let busy = false;
plant(
  'Blob#text',
  (text) =>
    async function () {
      if (busy) throw new DOMException('The reader is busy', 'InvalidStateError');
      busy = true;
      return text.call(this).finally(() => (busy = false));
    },
);
