// Reads as FileReader does.
plant(
  'Blob#text',
  (text) =>
    async function () {
      const charset = /charset=(.*)/.exec(this.type)?.[1];
      return charset ? new TextDecoder(charset).decode(await this.arrayBuffer()) : text.call(this);
    },
);
