/** What pages commonly save, by extension. The first extension of a type is its usual one. */
const TYPES: Record<string, string> = {
  txt: 'text/plain',
  csv: 'text/csv',
  html: 'text/html',
  ics: 'text/calendar',
  json: 'application/json',
  xml: 'application/xml',
  pdf: 'application/pdf',
  zip: 'application/zip',
  doc: 'application/msword',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  xls: 'application/vnd.ms-excel',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pptx: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  svg: 'image/svg+xml',
  mp3: 'audio/mpeg',
  wav: 'audio/wav',
  mp4: 'video/mp4',
  webm: 'video/webm',
};

export function typeFromName(name: string): string | undefined {
  // The length limit also keeps names such as `constructor` from matching a member of Object.
  const extension = /\.(\w{3,4})$/.exec(name.toLowerCase())?.[1];
  return TYPES[extension!];
}

/** The usual extension of a type, with its dot; empty for a type that we do not know. */
function extensionOf(type = ''): string {
  // MediaRecorder's `audio/webm` and `audio/mp4` take the extensions of the video types.
  const essence = type
    .split(';')[0]!
    .trim()
    .toLowerCase()
    .replace('text/xml', TYPES.xml!)
    .replace(/audio(?=.(webm|mp4))/, 'video');
  const extension = Object.keys(TYPES).filter((candidate) => TYPES[candidate] === essence)[0];
  return extension ? '.' + extension : '';
}

/** The extension for a name that lacks one. Plain text gets none, since files like `LICENSE` have none. */
export function missingExtension(type?: string): string {
  return extensionOf(type).replace('.txt', '');
}

/** The name of a file that was given none: `download`, with the extension of its type. */
export function defaultName(type?: string): string {
  return 'download' + extensionOf(type);
}
