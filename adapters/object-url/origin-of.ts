const DEFAULT_PORTS: Record<string, string> = {
  ftp: '21',
  http: '80',
  https: '443',
  ws: '80',
  wss: '443',
};

/**
 * The origin of a URL, or `undefined` if it is opaque or malformed. `base` need only be an origin,
 * since its path cannot affect the result.
 */
export function originOf(url: string, base?: string): string | undefined {
  if (!parsesURLs()) return originBySyntax(url, base);
  try {
    const { origin } = base ? new URL(url, base) : new URL(url);
    // Chromium reports the origin `file://` for every local file, but treats each as its own
    // origin. https://url.spec.whatwg.org/#concept-url-origin
    return /^(null|file:)/.test(origin) ? undefined : origin;
  } catch {
    return undefined;
  }
}

/** IE 9 to 11 have no URL constructor, and the WebKit of PhantomJS gives `blob:` URLs no origin. */
function parsesURLs(): boolean {
  try {
    return new URL('blob:http://a/b').origin === 'http://a';
  } catch {
    return false;
  }
}

/** What the URL parser skips: spaces and control characters at the start, tabs and line breaks. */
const SKIPPED = /^[\0- ]+|[\t\n\r]/g;

/** The WebKit of PhantomJS writes the colons of the origin in a `blob:` URL as `%3A`. */
const BLOB_URL_WITH_ORIGIN = /^blob:[a-z]+(:|%3a)\/\//;

/** Captures the scheme, the slashes after it, the host and the port. Any text matches. */
const URL_START = /^(?:([a-z][a-z\d+.-]*):)?(\/*)(?:[^/?#]*@)?([^/?#]*?)(?::0*(\d*))?(?:[/?#]|$)/;

/**
 * Parses by regular expression. Two spellings of one host, such as Unicode and punycode, count as
 * different origins, which is the safe mistake.
 */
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
