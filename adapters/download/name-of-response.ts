import { baseName, fileNameFromHeader } from './file-name-from-header.ts';

/** What a server calls a file: the name in its Content-Disposition, else the end of its URL's path. */
export function nameOfResponse(
  url: string,
  contentDisposition?: string | null,
): string | undefined {
  const path = /^(?:data:.*|blob:.*|(?:[a-z]+:)?\/\/[^/?#]*)?([^?#]*)/i.exec(url)![1]!;
  return fileNameFromHeader(contentDisposition) || baseName(path);
}
