const OFFICE = 'application/vnd.openxmlformats-officedocument.';

/** The types that pages commonly save. The first extension of a type is its usual one. */
const TYPES: [type: string, ...extensions: string[]][] = [
  ['text/plain', 'txt'],
  ['text/csv', 'csv'],
  ['text/html', 'html', 'htm'],
  ['text/calendar', 'ics'],
  ['text/markdown', 'md'],
  ['application/json', 'json'],
  ['application/xml', 'xml'],
  ['application/pdf', 'pdf'],
  ['application/zip', 'zip'],
  ['application/msword', 'doc'],
  [OFFICE + 'wordprocessingml.document', 'docx'],
  [OFFICE + 'spreadsheetml.sheet', 'xlsx'],
  ['image/png', 'png'],
  ['image/jpeg', 'jpg', 'jpeg'],
  ['image/gif', 'gif'],
  ['image/webp', 'webp'],
  ['image/svg+xml', 'svg'],
  ['audio/mpeg', 'mp3'],
  ['audio/wav', 'wav'],
  ['video/mp4', 'mp4'],
  ['video/webm', 'webm'],
];

export function typeFromName(name: string): string | undefined {
  const extension = /\.(\w+)$|$/.exec(name.toLowerCase())![1]!;
  return TYPES.filter((row) => row.indexOf(extension) > 0)[0]?.[0];
}

/** The name of a file that was given none: `download`, with the extension of its type. */
export function defaultName(type = ''): string {
  const row = TYPES.filter((row) => row[0] === type.split(';')[0])[0];
  return row ? 'download.' + row[1] : 'download';
}
