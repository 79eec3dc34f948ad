import { stringOfUnits } from '../../convert/binary-string.ts';
import { isBlob } from '../../platform/values.ts';
import { nameOf } from '../cannot-read.ts';
import { exceeds, openCursor } from '../cursor.ts';
import { canStartWith, CHECKED_SIZE, isProgram, mediumOf, PLAIN_TEXT } from './check-content.ts';
import { knownType, rareType, withoutPrefix } from './known-types.ts';
import { essenceOf, parseAccept, type Accept } from './parse-accept.ts';
import { matchingTypes, type SniffOptions } from './sniff-type.ts';

/** Extensions that text formats use too: `.ts` is a film or TypeScript, `.key` slides or a PEM key. */
const ALSO_FOR_TEXT = /^\.(m?ts|key|dot|pot|msg)$/;

const UTF_16_MARK = /^(\xff\xfe|\xfe\xff)/;

/** The options of `validateFile`. */
export interface ValidateOptions extends SniffOptions {
  accept?: Accept;
  /** In bytes. */
  maxSize?: number;
}

/** What `validateFile` rejects with. */
export interface ValidationError extends Error {
  name: 'ValidationError';
  /** The file is too large, is not of an accepted type, or its content contradicts its name. */
  reason: 'size' | 'type' | 'content';
}

/**
 * Checks a file's size, its type, and that its first bytes don't contradict its name. Resolves to its
 * type, even where `file.type` is empty or wrong, or rejects with a ValidationError.
 *
 * @example
 * const type = await validateFile(file, { accept: 'image/*,.pdf', maxSize: 5_000_000 });
 */
export async function validateFile(file: Blob, options: ValidateOptions = {}): Promise<string> {
  if (!isBlob(file))
    throw new TypeError('Cannot validate: the first argument is not a Blob or File');
  const refusal = (reason: ValidationError['reason'], why: string): Error =>
    Object.assign(new Error(`Cannot accept ${nameOf(file)}: ${why}`), {
      name: 'ValidationError',
      reason,
    });

  const accepted = parseAccept(options.accept);
  if (exceeds(file.size, options.maxSize)) {
    throw refusal('size', `it has ${file.size} bytes, and the limit is ${options.maxSize}`);
  }

  const name = ((file as File).name || '').toLowerCase();
  const extension = /\.[^.]+$/.exec(name)?.[0] || '';
  // An `.svgz` is gzip, and has the type of the SVG inside.
  const sniffed = (await matchingTypes(file, options))
    .map(essenceOf)
    .filter((type) => extension !== '.svgz' || type !== 'application/gzip');
  const head = stringOfUnits(await openCursor(file, { signal: options.signal }).peek(CHECKED_SIZE));
  const claims = claimedTypes(extension, essenceOf(file.type), head, sniffed.length > 0);
  const types = claims.filter((type) => agrees(type, head, sniffed, options));
  const [content] = sniffed;
  if (types[0] !== claims[0]) {
    const found = content || (file.size ? 'something else' : 'nothing');
    throw refusal('content', `it claims to be ${claims[0]}, but holds ${found}`);
  }
  // The content decides if nothing was claimed, and counts too if it has one of the app's signatures.
  if (content && (!claims.length || hasSignatureFor(content, options))) types.push(content);
  // Ogg and others can hold a film too, but of the extensions for sound only `.ogg` is used for one.
  const isSound = /^audio\//.test(knownType(extension)?.[0] || '') && extension !== '.ogg';
  const fitting = accepted.filter((token) => !(isSound && /^video\//.test(token)));
  if (accepted.length && !fitting.some((token) => admits(token, name, types))) {
    throw refusal('type', `it is ${types[0] || 'of no known type'}, not ${accepted.join(' or ')}`);
  }
  return types[0] || 'application/octet-stream';
}

/** The extension comes first: `declared` is only the system's guess from it, and often empty or odd. */
function claimedTypes(
  extension: string,
  declared: string,
  head: string,
  isSniffed: boolean,
): string[] {
  // A transport stream may be cut anywhere, and then has no signature.
  const isFilm = /ts$/.test(extension) && !PLAIN_TEXT.test(head) && !UTF_16_MARK.test(head);
  const byName = (isSniffed || isFilm || !ALSO_FOR_TEXT.test(extension)) && knownType(extension);
  const claims = (byName ? [byName[0]] : []).concat(
    /^$|octet-stream/.test(declared) ? [] : declared,
  );
  return claims.length || isSniffed ? claims : claims.concat(rareType(extension) || []);
}

function hasSignatureFor(type: string, { signatures = [] }: SniffOptions): boolean {
  return signatures.some((signature) => essenceOf(signature.type) === type);
}

/** Whether the content can be of a type. An unknown type can hold anything, but media can't be programs. */
function agrees(type: string, head: string, sniffed: string[], options: SniffOptions): boolean {
  if (sniffed.indexOf(type) >= 0) return true;
  if (hasSignatureFor(type, options)) return false;
  const builtIn = sniffed.filter((other) => !hasSignatureFor(other, options));
  const known = knownType(type);
  if (known) return canStartWith(known[0], head, builtIn);
  return !(mediumOf(type) && sniffed.some(isProgram));
}

function admits(token: string, name: string, types: string[]): boolean {
  if (token[0] === '.') return name.slice(-token.length) === token;
  const matches = (type: string): boolean =>
    withoutPrefix(token) === withoutPrefix(type) || token === type.split('/')[0] + '/*';
  return token === '*/*' || types.some((type) => (knownType(type) || [type]).some(matches));
}
