// Passes every byte as an argument.
plantInResult('readAsBinaryString', (text) =>
  String.fromCharCode(...Array.from(text, (unit) => unit.charCodeAt(0))),
);
