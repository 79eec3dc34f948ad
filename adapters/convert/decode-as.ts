/** Bytes as text, by the engine's TextDecoder. It throws where that, or the encoding, is missing. */
export function decodeAs(label: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(label);
  // Unless it streams, Node 20 decodes windows-1252 as Latin-1, which has no euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
