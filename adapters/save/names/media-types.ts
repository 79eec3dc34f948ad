/** Common types whose subtype is not their extension. */
const IRREGULAR: Record<string, string> = {
  ics: 'text/calendar',
  doc: 'application/msword',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  xls: 'application/vnd.ms-excel',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pptx: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
  jpg: 'image/jpeg',
  svg: 'image/svg+xml',
  ico: 'image/vnd.microsoft.icon',
  mp3: 'audio/mpeg',
  mka: 'audio/x-matroska',
  mkv: 'video/x-matroska',
  mov: 'video/quicktime',
};

/** A type whose subtype is its extension: these documents, and most media, such as `audio/ogg`. */
const REGULAR = /\/(csv|html|json|xml|pdf|zip)$|^(image|audio|video)\/(x-)?\w{3,4}$/;

/** The other types that pages commonly save. */
const BY_EXTENSION: Record<string, string> = {
  txt: 'text/plain',
  csv: 'text/csv',
  html: 'text/html',
  json: 'application/json',
  xml: 'application/xml',
  pdf: 'application/pdf',
  zip: 'application/zip',
  png: 'image/png',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  wav: 'audio/wav',
  mp4: 'video/mp4',
  webm: 'video/webm',
};

export function typeFromName(name: string): string | undefined {
  // The length limit also keeps names such as `constructor` from matching a member of Object.
  const extension = /\.(\w{3,4})$/.exec(name.toLowerCase())?.[1];
  return IRREGULAR[extension!] || BY_EXTENSION[extension!];
}

/**
 * The extension for a name that lacks one, with its dot. It is empty for a type that we do not know,
 * and for plain text, since files like `LICENSE` have none.
 */
export function missingExtension(type = ''): string {
  const essence = type.split(';')[0]!.trim().toLowerCase();
  const extension =
    Object.keys(IRREGULAR).filter((candidate) => IRREGULAR[candidate] === essence)[0] ||
    (REGULAR.test(essence) && essence.split(/\W/).pop());
  return extension ? '.' + extension : '';
}

/** The name of a file that was given none: `download`, with the extension of its type. */
export function defaultName(type = ''): string {
  return 'download' + (/^text\/plain\b/i.test(type) ? '.txt' : missingExtension(type));
}
