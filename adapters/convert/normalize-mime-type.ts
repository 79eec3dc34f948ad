const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** A name and an optional value, which is quoted, or else unquoted and without trailing spaces. */
const PARAMETER = /; *([^;=]*)(?:="((?:\\.?|[^"\\])*)[^;]*|=([^;]*[^; ]))?/g;

/**
 * Parses and serializes a MIME type, given in printable ASCII. Returns undefined if it is malformed.
 * https://mimesniff.spec.whatwg.org/#parsing-a-mime-type
 */
export function normalizeMIMEType(text: string): string | undefined {
  const essence = text.split(';', 1)[0]!.trim().toLowerCase();
  const halves = essence.split('/');
  if (halves.length !== 2 || !halves.every((half) => TOKEN.test(half))) return undefined;

  const seen: Record<string, boolean> = Object.create(null);
  let type = essence;
  for (let match = PARAMETER.exec(text); match; match = PARAMETER.exec(text)) {
    const [, spelling, quoted, bare] = match;
    const name = spelling!.toLowerCase();
    const value = bare || quoted?.replace(/\\(.)/g, '$1');
    if (value !== undefined && TOKEN.test(name) && !seen[name]) {
      seen[name] = true;
      type += `;${name}=${TOKEN.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`;
    }
  }
  return type;
}
