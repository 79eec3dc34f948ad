/** A `data:` URL, taken apart. */
export interface DataURLParts {
  /** The media type as it is written, less `;base64`. */
  header: string;
  isBase64: boolean;
  /** What follows the comma, percent-decoded: one code unit for each byte. */
  body: string;
}

const DATA_URL = /^data:([^,#]*?)(; *base64 *)?,([^#]*)/i;

/** What `unescape` would misread: text that is not ASCII, which IE leaves in `href`, and %uXXXX. */
const UNESCAPED = /[^ -~]+|%(?=u)/g;

/** The parts of a `data:` URL as the URL parser gives it; nothing for any other text. */
export function splitDataURL(url: string): DataURLParts | undefined {
  const parts = DATA_URL.exec(url);
  if (!parts) return undefined;
  const body = unescape(parts[3]!.replace(UNESCAPED, encodeURIComponent));
  return { header: parts[1]!, isBase64: !!parts[2], body };
}
