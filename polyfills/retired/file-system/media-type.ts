/** The types that Chromium gives the files of its file system, each with its extensions. */
const EXTENSIONS: Record<string, string> = {
  'application/gzip': 'gz',
  'application/json': 'json',
  'application/octet-stream': 'bin',
  'application/pdf': 'pdf',
  'application/wasm': 'wasm',
  'application/xhtml+xml': 'xhtml',
  'application/zip': 'zip',
  'audio/flac': 'flac',
  'audio/mpeg': 'mp3',
  'audio/ogg': 'oga ogg opus',
  'audio/wav': 'wav',
  'audio/x-m4a': 'm4a',
  'image/avif': 'avif',
  'image/bmp': 'bmp',
  'image/gif': 'gif',
  'image/jpeg': 'jpeg jpg',
  'image/png': 'png',
  'image/svg+xml': 'svg',
  'image/webp': 'webp',
  'image/x-icon': 'ico',
  'text/css': 'css',
  'text/csv': 'csv',
  'text/html': 'htm html',
  'text/javascript': 'js mjs',
  'text/markdown': 'md',
  'text/plain': 'txt',
  'text/xml': 'xml',
  'video/mp4': 'm4v mp4',
  'video/ogg': 'ogv',
  'video/webm': 'webm',
};

/** Guesses a file's type from its extension, as Chromium does. Returns '' for an unknown one. */
export function mediaTypeOf(name: string): string {
  const extension = /\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? '';
  const hasIt = (type: string): boolean => EXTENSIONS[type]!.split(' ').indexOf(extension) >= 0;
  return Object.keys(EXTENSIONS).filter(hasIt)[0] || '';
}
