const OFFICE = 'application/vnd.openxmlformats-officedocument.';

/** What pages commonly save, by extension. The first extension of a type is its usual one. */
const TYPES: Record<string, string> = {
  txt: 'text/plain',
  csv: 'text/csv',
  html: 'text/html',
  json: 'application/json',
  xml: 'application/xml',
  pdf: 'application/pdf',
  zip: 'application/zip',
  doc: 'application/msword',
  docx: OFFICE + 'wordprocessingml.document',
  xlsx: OFFICE + 'spreadsheetml.sheet',
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  svg: 'image/svg+xml',
  mp4: 'video/mp4',
};

const extensionWhere = (fits: (extension: string) => boolean): string | undefined =>
  Object.keys(TYPES).filter(fits)[0];

export function typeFromName(name: string): string | undefined {
  return TYPES[extensionWhere((extension) => RegExp(`\\.${extension}$`, 'i').test(name))!];
}

/** The name of a file that was given none: `download`, with the extension of its type. */
export function defaultName(type = ''): string {
  const extension = extensionWhere((extension) => TYPES[extension] === type.split(';')[0]);
  return extension ? 'download.' + extension : 'download';
}
