import { MEDIA_TYPES, RARER_MEDIA } from './media-types.macro.ts';

/** A type's usual name, followed by its aliases. */
type TypeNames = [usual: string, ...aliases: string[]];

let index: Record<string, TypeNames | undefined> | undefined;

/** `audio/x-flac` is `audio/flac`, and `application/vnd.rar` is `application/x-rar`. */
export function withoutPrefix(type: string): string {
  return type.replace(/\/(x-|vnd\.)/, '/');
}

function buildIndex(): NonNullable<typeof index> {
  const built = Object.create(null);
  for (const row of MEDIA_TYPES) {
    // People often write the extension as the subtype: `image/jpg`, `audio/m4a`, `video/avi`.
    const names = row.replace(/ \./g, ` ${row.split('/')[0]}/`).split(' ');
    for (const key of row.split(' ').concat(names)) built[withoutPrefix(key)] ||= names;
    // `video/ogg` is an alias of `audio/ogg`, but also a type in its own right.
    built[withoutPrefix(names[0]!)] = names;
  }
  return built;
}

/** Looks a type up by one of its names, or by an extension with its dot, in lower case. */
export function knownType(key: string): TypeNames | undefined {
  return (index ||= buildIndex())[withoutPrefix(key)];
}

/** A type such as `image/x-tga` for a rare picture, sound or film, so that `image/*` accepts it. */
export function rareType(extension: string): string | undefined {
  const name = extension.slice(1);
  const [row] = RARER_MEDIA.filter(([, names]) => names.split(' ').indexOf(name) >= 0);
  return row && `${row[0]}/x-${name}`;
}
