import { toWellFormed } from '../../../adapters/convert/text.ts';
import type { Scope } from '../../../adapters/platform/scope.ts';
import { resolvePath, type Path } from './path.ts';

export function originOf({ location }: Scope): string {
  return `${location.protocol}//${location.host}`;
}

/** Such as `filesystem:https://example.com/temporary/a%20b.txt`. */
export function formatURL(origin: string, [root, ...names]: Path): string {
  const encoded = names.map((name) => encodeURIComponent(toWellFormed(name)));
  return `filesystem:${origin}/${root}/${encoded.join('/')}`;
}

/** Percent-decodes a name. Invalid escapes are left as they are, as in `100%.txt`. */
function decode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/**
 * Parses a `filesystem:` URL, ignoring its query and fragment. Returns undefined for any other URL.
 */
export function parseURL(url: string): { origin: string; path: Path } | undefined {
  const parts = /^filesystem:([^/]+\/\/[^/]*)\/(temporary|persistent)(\/[^?#]*)?([?#]|$)/.exec(url);
  if (!parts) return undefined;
  const [, origin, root, rest = ''] = parts;
  return { origin: origin!.toLowerCase(), path: resolvePath([root!], decode(rest)) };
}
