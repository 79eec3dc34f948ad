import { baseName, fileNameFromHeader } from './file-name-from-header.ts';
import { missingExtension } from './media-types.ts';

/** The path of an absolute or relative URL. Empty for `data:` and `blob:` URLs, which hold no name. */
const PATH = /^(?:data:.*|blob:.*|(?:[a-z]+:)?\/\/[^/?#]*)?([^?#]*)/i;

/** An extension has a letter, unlike the end of `v1.2`. */
const EXTENSION = /\.\d*[a-z]\w*$/i;

/** The extensions of server scripts, which say nothing about the file that the script sends. */
const SERVER_SCRIPT = /\.(php|as[hp]x?|jsp|cgi|cfm|do)$/i;

/**
 * A response's file name: the name in its Content-Disposition, else the end of its URL's path,
 * with the extension of its type if the name has none.
 */
export function nameOfResponse(
  url: string,
  contentDisposition?: string | null,
  type?: string,
): string | undefined {
  const extension = missingExtension(type);
  const inPath = baseName(PATH.exec(url)![1]!);
  const name =
    fileNameFromHeader(contentDisposition) ||
    (extension ? inPath?.replace(SERVER_SCRIPT, extension) : inPath);
  return name && !EXTENSION.test(name) ? name + extension : name;
}
