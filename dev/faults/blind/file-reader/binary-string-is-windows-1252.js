// `new TextDecoder('latin1')` moves the bytes 0x80 to 0x9F.
plantInResult('readAsBinaryString', (text) =>
  new TextDecoder('latin1').decode(Uint8Array.from(text, (character) => character.charCodeAt(0))),
);

self.witness = async () =>
  (await read('readAsBinaryString', new Blob([Uint8Array.of(0x80)]))).result;
