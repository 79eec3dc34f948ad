import type { Scope } from '../../../adapters/platform/scope.ts';
import { nodeModule } from '../node.ts';

/** Captures the boundary in a Content-Type. */
const MULTIPART = /^multipart\/form-data\s*;.*\bboundary="?([^";]+)/i;

const DISPOSITION = /\r\ncontent-disposition:([^\r]*)/i;
const TYPE = /\r\ncontent-type:\s*([^\r]*)/i;

/** Captures the name of a parameter, and its value in quotes or without. */
const PARAMETER = /;\s*([\w*]+)=(?:"([^"]*)"|([^;\s]*))/g;

const withCRLF = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');
const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

let formsSent = 0;

/** HTML's multipart/form-data encoding: the parts of the body, and its Content-Type. */
export function encodeForm(form: FormData): { parts: (string | Blob)[]; type: string } {
  const boundary = `blobwright-${Math.random().toString(36).slice(2)}-${formsSent++}`;
  const parts: (string | Blob)[] = [];
  form.forEach((value, name) => {
    parts.push(`--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCRLF(name))}`);
    if (typeof value === 'string') {
      parts.push(`\r\n\r\n${withCRLF(value)}\r\n`);
    } else {
      const type = value.type || 'application/octet-stream';
      parts.push(`; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`);
      parts.push(value, '\r\n');
    }
  });
  parts.push(`--${boundary}--\r\n`);
  return { parts, type: `multipart/form-data; boundary=${boundary}` };
}

/** The parameters of the Content-Disposition header of one part. */
function parametersIn(head: string): Map<string, string> {
  const parameters = new Map<string, string>();
  const disposition = DISPOSITION.exec(head)?.[1] ?? '';
  for (const [, name = '', inQuotes, bare = ''] of Array.from(disposition.matchAll(PARAMETER))) {
    const value = (inQuotes ?? bare).replace(/%(22|0D|0A)/gi, decodeURIComponent);
    parameters.set(name.toLowerCase(), value);
  }
  return parameters;
}

function decodeForm(scope: Scope, body: ArrayBuffer, boundary: string): FormData {
  const { Buffer } = nodeModule('buffer');
  const malformed = (why: string): TypeError => new TypeError(`Cannot read the form: ${why}`);

  // As Latin-1, each byte is one character.
  const parts = `\r\n${Buffer.from(body).toString('latin1')}`.split(`\r\n--${boundary}`).slice(1);
  if (!parts.pop()?.startsWith('--')) throw malformed('it does not end with its boundary');

  const form = new scope.FormData();
  for (const part of parts) {
    const headEnd = part.indexOf('\r\n\r\n');
    const head = Buffer.from(part.slice(0, Math.max(headEnd, 0)), 'latin1').toString('utf8');
    const parameters = parametersIn(head);
    const name = parameters.get('name');
    if (name === undefined) throw malformed('a part has no name');

    const content = Buffer.from(part.slice(headEnd + '\r\n\r\n'.length), 'latin1');
    const fileName = parameters.get('filename');
    const type = TYPE.exec(head)?.[1] ?? 'text/plain';
    if (fileName === undefined) form.append(name, content.toString('utf8'));
    else form.append(name, new scope.File([content], fileName, { type }));
  }
  return form;
}

/**
 * Reads a body into the DOM's FormData. We parse multipart bodies ourselves, because Node 24 creates
 * their Files with the global constructor (the DOM's) and then rejects them.
 */
export async function readForm(
  scope: Scope,
  message: Body & { headers: Headers },
  formData: Body['formData'],
): Promise<FormData> {
  const boundary = MULTIPART.exec(message.headers.get('Content-Type') ?? '')?.[1];
  if (boundary) return decodeForm(scope, await message.arrayBuffer(), boundary);
  const fields = await formData.call(message);
  const form = new scope.FormData();
  fields.forEach((value, name) => form.append(name, value));
  return form;
}
