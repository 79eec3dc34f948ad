const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** A name, then perhaps a quoted value or a bare one, whose trailing spaces do not count. */
const PARAMETER = /; *([^;=]*)(?:="((?:\\.?|[^"\\])*)[^;]*|=([^;]*[^; ]))?/g;

/**
 * Printable ASCII, parsed and serialized as the MIME Sniffing standard says; `undefined` if it is
 * no MIME type.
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
