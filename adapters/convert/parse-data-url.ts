import { decodeBase64 } from './base64.ts';
import { bytesOfBinaryString } from './binary-string.ts';
import { splitDataURL } from './split-data-url.ts';
import { toWellFormed } from './text.ts';

/** What a `data:` URL holds. */
export interface DataURL {
  /** The media type as written, without `;base64`. */
  header: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** `data://` starts a host, and the URL parser refuses a port that is not a number. */
const BAD_PORT = /^\/\/[^/?@[:]*:\d*[^\d/?@][^/?@]*([/?]|$)/;

/** https://fetch.spec.whatwg.org/#data-url-processor, except that the type is not parsed. */
export function parseDataURL(url: string): DataURL {
  const path = pathOf(String(url));
  const parts = BAD_PORT.test(path) ? undefined : splitDataURL('data:' + path);
  if (!parts) throw malformed('it is not data:[type][;base64],content');

  const [header, isBase64, body] = parts;
  const bytes = isBase64 ? decodeBase64(body) : bytesOfBinaryString(body);
  if (!bytes) throw malformed('its content is not base64, or is cut short');
  return { header: header.trim(), bytes };
}

/** What the URL parser leaves between `data:` and the fragment; empty for another scheme. */
function pathOf(url: string): string {
  const rest = /^[\0- ]*data:([^]*[^\0- ])/i.exec(url.replace(/[\t\n\r]/g, ''))?.[1] || '';
  return rest.split('#', 1)[0]!.replace(/[^ -~]+/g, (run) => encodeURIComponent(toWellFormed(run)));
}

function malformed(why: string): TypeError {
  return new TypeError(`Cannot read the data: URL: ${why}`);
}
