/**
 * The parts of a `data:` URL: the media type as written, without `;base64`, and what follows the
 * comma, percent-decoded to one code unit for each byte.
 */
export type DataURLParts = [header: string, isBase64: boolean, body: string];

const DATA_URL = /^data:([^,#]*?)(; *base64 *)?,([^#]*)/i;

/** What `unescape` would misread: text that is not ASCII, which IE leaves in `href`, and %uXXXX. */
const UNESCAPED = /[^ -~]+|%(?=u)/g;

/** Splits a `data:` URL that the URL parser has normalized. Returns undefined for other text. */
export function splitDataURL(url: string): DataURLParts | undefined {
  const parts = DATA_URL.exec(url);
  if (!parts) return undefined;
  return [parts[1]!, !!parts[2], unescape(parts[3]!.replace(UNESCAPED, encodeURIComponent))];
}
