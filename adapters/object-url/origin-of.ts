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

/** Errs on the safe side: two spellings of a host, as with punycode, count as two origins. */
function originBySyntax(url: string, base: string | undefined): string | undefined {
  const text = url
    .replace(/^[\0- ]+|[\t\n\r]/g, '')
    .replace(/\\/g, '/')
    .trim()
    .toLowerCase();
  // Old WebKit escapes the colons of the origin in a blob: URL.
  if (/^blob:[a-z]+(:|%3a)\/\//.test(text))
    return originBySyntax(text.slice(5).replace(/%3a/g, ':'), '');

  const baseScheme = base?.split(':')[0];
  const [, scheme = '', slashes, host, port] =
    /^(?:([a-z][a-z\d+.-]*):)?(\/*)(?:[^/?#]*@)?([^/?#]*?)(?::0*(\d*))?(?:[/?#]|$)/.exec(text)!;
  const ownScheme = scheme || baseScheme || '';
  if (ownScheme === baseScheme && slashes!.length < 2) return base;
  if (!host || typeof DEFAULT_PORTS[ownScheme] !== 'string') return undefined;
  return `${ownScheme}://${host}${port && port !== DEFAULT_PORTS[ownScheme] ? ':' + port : ''}`;
}
