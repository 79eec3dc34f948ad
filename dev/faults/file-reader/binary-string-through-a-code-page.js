// Decodes as "latin1", which is windows-1252.
plantInResult('readAsBinaryString', (text) =>
  new TextDecoder('latin1').decode(Uint8Array.from(text, (unit) => unit.charCodeAt(0))),
);
