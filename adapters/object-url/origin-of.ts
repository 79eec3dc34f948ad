const DEFAULT_PORTS: Record<string, string> = {
  ftp: '21',
  http: '80',
  https: '443',
  ws: '80',
  wss: '443',
};

/**
 * The origin of a URL, or `undefined` if it is opaque or malformed. `base` is an origin too, since
 * a relative URL takes no more from it than that.
 */
export function originOf(url: string, base?: string): string | undefined {
  if (!parsesURLs()) return originBySyntax(url, base);
  try {
    const { origin } = base ? new URL(url, base) : new URL(url);
    // Chromium gives all file: URLs one origin in name, and keeps them apart nonetheless.
    return /^(null|file:)/.test(origin) ? undefined : origin;
  } catch {
    return undefined;
  }
}

/** IE has no URL constructor, and that of old WebKit gives `blob:` URLs no origin. */
function parsesURLs(): boolean {
  try {
    return new URL('blob:http://a/b').origin === 'http://a';
  } catch {
    return false;
  }
}

/** What the URL parser skips: spaces and control characters at the start, tabs and line breaks. */
const SKIPPED = /^[\0- ]+|[\t\n\r]/g;

/** Old WebKit escapes the colons of the origin in a blob: URL. */
const BLOB_URL_WITH_ORIGIN = /^blob:[a-z]+(:|%3a)\/\//;

/** Captures the scheme, the slashes after it, the host and the port. Any text matches. */
const URL_START = /^(?:([a-z][a-z\d+.-]*):)?(\/*)(?:[^/?#]*@)?([^/?#]*?)(?::0*(\d*))?(?:[/?#]|$)/;

/** Errs on the safe side: two spellings of a host, as with punycode, count as two origins. */
function originBySyntax(url: string, base?: string): string | undefined {
  const text = url.replace(SKIPPED, '').replace(/\\/g, '/').trim().toLowerCase();
  if (BLOB_URL_WITH_ORIGIN.test(text)) {
    return originBySyntax(text.slice('blob:'.length).replace(/%3a/g, ':'));
  }

  const baseScheme = base?.split(':')[0];
  const [, writtenScheme, slashes = '', host, port] = URL_START.exec(text)!;
  const scheme = writtenScheme || baseScheme || '';
  const isRelative = scheme === baseScheme && slashes.length < 2;
  if (isRelative) return base;

  const defaultPort = DEFAULT_PORTS[scheme];
  if (!host || typeof defaultPort !== 'string') return undefined;
  return port && port !== defaultPort ? `${scheme}://${host}:${port}` : `${scheme}://${host}`;
}
