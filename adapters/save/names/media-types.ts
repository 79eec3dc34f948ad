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
  mp3: 'audio/mpeg',
  mkv: 'video/x-matroska',
};

/** A type whose subtype is its extension: these documents, and most media, such as `audio/ogg`. */
const REGULAR = /\/(csv|html|json|xml|pdf|zip)$|^(image|audio|video)\/(x-)?\w{3,4}$/;

/** The other types that pages save. They are apart, so that `saveAs` need not bundle them. */
const OTHERS: Record<string, string> = {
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
  mov: 'video/quicktime',
  mka: 'audio/x-matroska',
  ico: 'image/vnd.microsoft.icon',
};

export function typeFromName(name: string): string | undefined {
  // The length limit also keeps names such as `constructor` from matching a member of Object.
  const extension = /\.(\w{3,4})$/.exec(name.toLowerCase())?.[1];
  return IRREGULAR[extension!] || OTHERS[extension!];
}

/** The extension of a type in a table, else by the rule, with its dot; empty if there is none. */
function extensionOf(type = '', table: Record<string, string>): string {
  const essence = type.split(';')[0]!.trim().toLowerCase();
  const extension =
    Object.keys(table).filter((candidate) => table[candidate] === essence)[0] ||
    (REGULAR.test(essence) && essence.split(/\W/).pop());
  return extension ? '.' + extension : '';
}

/** The extension for a name that lacks one. Plain text gets none, since files like `LICENSE` have none. */
export function missingExtension(type?: string): string {
  return extensionOf(type, IRREGULAR);
}

/** The name of a file that was given none: `download`, with the extension of its type. */
export function defaultName(type?: string): string {
  return 'download' + (missingExtension(type) || extensionOf(type, OTHERS));
}
