import { dataURLToBlob } from '../../../adapters/convert/data-url-to-blob.ts';
import { parseDataURL } from '../../../adapters/convert/parse-data-url.ts';
import { lookUp, registryOf } from '../../../adapters/object-url/registry.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { isSimulatedDOM } from '../../../adapters/platform/simulated-dom.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { fileNameFromHeader } from '../../../adapters/save/names/file-name-from-header.ts';
import { requireWhole } from '../../../adapters/save/source/response.ts';
import { defaultName } from '../../../adapters/save/names/media-types.ts';

const UNNAMED = 'download';
const DEAD_URL = 'its URL was already revoked, or came from a mock of createObjectURL';

/** A Blob of another implementation must be read first: as a part, it would turn into text. */
export function fileOfBlob(scope: Scope, blob: Blob, name?: string): File | Promise<File> {
  if (!isBlob(blob, scope)) throw new TypeError('Cannot save: the first argument is not a Blob');
  const fileOf = (content: BlobPart): File =>
    new scope.File([content], name || UNNAMED, { type: blob.type });
  const isOwn: boolean = blob instanceof scope.Blob;
  return isOwn ? fileOf(blob) : blob.arrayBuffer().then((bytes) => fileOf(new Uint8Array(bytes)));
}

/** A navigation asks for no name, so it comes from the Blob. */
const nameInNavigation = ({ name, type }: Partial<File>): string => name || defaultName(type);

function fileOfDataURL(scope: Scope, url: string, name?: string): File {
  try {
    const { header, bytes } = parseDataURL(url);
    const { type } = dataURLToBlob(`data:${header},`);
    return new scope.File([bytes], (name ?? defaultName(type)) || UNNAMED, { type });
  } catch {
    throw new Error('its data: URL is malformed');
  }
}

/** Makes the request that the engine would make. A name from the server wins. */
async function fetchFile(scope: Scope, url: string, name: string): Promise<File> {
  const response = await scope.fetch(url).catch((error: Error) => {
    throw new Error(url.startsWith('blob:') ? DEAD_URL : `its request failed: ${error.message}`);
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const servedName = fileNameFromHeader(response.headers.get('Content-Disposition') ?? '');
  const blob = await response.blob();
  requireWhole(response, blob.size);
  return fileOfBlob(scope, blob, servedName || name);
}

function lastSegmentOf(path: string): string {
  const segment = path.slice(path.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The file behind a `blob:` or `data:` URL, as of now. An error's message says why there is none. */
export function fileOfURL(scope: Scope, url: string, name?: string): File | Promise<File> {
  if (/^data:/i.test(url)) return fileOfDataURL(scope, url, name);
  const source = lookUp(registryOf(scope), url);
  if (isBlob(source, scope)) return fileOfBlob(scope, source, name ?? nameInNavigation(source));
  if (isSimulatedDOM(scope)) throw new Error(DEAD_URL);
  // A worker may have made it.
  return fetchFile(scope, url, name ?? '');
}

/** The same for a download link, whose URL may also be one of the page's origin. */
export function fileOfLink(scope: Scope, link: HTMLAnchorElement): File | Promise<File> {
  const { href, origin, pathname, protocol } = link;
  const name = link.getAttribute('download') ?? '';
  const written = link.getAttribute('href');
  if (!written || written === 'undefined') throw new Error('it has no URL');
  if (protocol === 'data:' || protocol === 'blob:') return fileOfURL(scope, href, name);

  if (origin !== scope.origin && origin !== scope.location.origin) {
    throw new Error('browsers ignore the download attribute on a link to another origin');
  }
  return fetchFile(scope, href, name || lastSegmentOf(pathname));
}
