/** The text with U+FFFD in the place of each lone surrogate. */
export function toWellFormed(text: string): string {
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g, (match) =>
    match.length > 1 ? match : '\ufffd',
  );
}
