// Encodes each half of a pair by itself, in three bytes.
plantInText((text) => {
  if (!/[\u{10000}-\u{10ffff}]/u.test(text)) return text;
  const bytes = text.split('').flatMap((unit) => {
    const code = unit.charCodeAt(0);
    if (code < 0xd800 || code > 0xdfff) return [...new TextEncoder().encode(unit)];
    return [0xe0 | (code >> 12), 0x80 | ((code >> 6) & 63), 0x80 | (code & 63)];
  });
  return new Uint8Array(bytes);
});
