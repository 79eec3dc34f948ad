import { stringOfUnits } from '../../convert/binary-string.ts';
import { isBlob } from '../../platform/values.ts';
import { nameOf } from '../cannot-read.ts';
import { exceeds, openCursor } from '../cursor.ts';
import { builtInSignatures, knownTypes } from './formats.ts';
import { essenceOf, parseAccept, type Accept } from './parse-accept.ts';
import { matchingTypes, type SniffOptions } from './sniff-type.ts';
import { VARIANT_REACH, variantOf } from './variants.ts';

/** XML has two types, and an app may ask for either. */
const OTHER_XML = 'text/xml';

export interface ValidateOptions extends SniffOptions {
  accept?: Accept;
  /** In bytes. */
  maxSize?: number;
}

/** What `validateFile` rejects with. */
export interface ValidationError extends Error {
  name: 'ValidationError';
  /** The file is too large, is not of an accepted type, or holds something else than it claims. */
  reason: 'size' | 'type' | 'content';
}

/**
 * Checks a file's size, its type, and that its first bytes suit its name. Resolves to its type,
 * mended where the engine gave none or an odd one, or rejects with a ValidationError.
 *
 * @example
 * const type = await validateFile(file, { accept: 'image/*,.pdf', maxSize: 5_000_000 });
 */
export async function validateFile(file: Blob, options: ValidateOptions = {}): Promise<string> {
  if (!isBlob(file)) throw new TypeError('Cannot validate: the first argument is no Blob or File');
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
  const sniffed = (await matchingTypes(file, options)).map(essenceOf);
  const claimed = claimedTypes(name, essenceOf(file.type));
  const credible = claimed.filter((type) => suits(type, sniffed, options));
  const [claim] = claimed;
  if (claim && credible[0] !== claim) {
    if (!(await isVariant(file, claim, sniffed, options))) {
      const content = sniffed[0] || (file.size ? 'something else' : 'nothing');
      throw refusal('content', `it claims to be ${claim}, but holds ${content}`);
    }
    credible.unshift(claim);
  }
  // Content speaks where name and type are silent, or where the app knows it. Only its first type
  // is certain: not every zip is a Word document.
  const [shown] = sniffed;
  const types = credible.concat(shown && (!claimed.length || isOwn(shown, options)) ? shown : []);
  if (accepted.length && !accepted.some((token) => admits(token, name, types))) {
    throw refusal('type', `it is ${types[0] || 'of no known type'}, not ${accepted.join(' or ')}`);
  }
  return types[0] || 'application/octet-stream';
}

/** The name goes first: `type` is the system's guess from it, and is often empty or odd. */
function claimedTypes(name: string, declared: string): string[] {
  const known = knownTypes();
  const extension = /\.([^.]+)$/.exec(name)?.[1];
  return Object.keys(known)
    .filter((candidate) => candidate === extension)
    .map((match) => known[match]!)
    .concat(extension === 'xml' ? OTHER_XML : [], /^$|octet-stream/.test(declared) ? [] : declared);
}

function isKnown(type: string): boolean {
  const known = knownTypes();
  return type === OTHER_XML || Object.keys(known).some((extension) => known[extension] === type);
}

function isOwn(type: string, { signatures = [] }: SniffOptions): boolean {
  return signatures.some((signature) => essenceOf(signature.type) === type);
}

function isProgram(type: string): boolean {
  return /^application\/x-(msdownload|elf|mach-binary)$/.test(type);
}

/**
 * A type with a signature must show it, and a known one without must show none. An unknown one may
 * show any, except that no picture, sound or film is a program.
 */
function suits(type: string, sniffed: string[], options: SniffOptions): boolean {
  if (isOwn(type, options) || builtInSignatures().some(([signed]) => signed === type)) {
    return sniffed.indexOf(type) >= 0;
  }
  if (isKnown(type)) return sniffed.every((other) => isOwn(other, options));
  return !(/^(image|audio|video)\//.test(type) && sniffed.some(isProgram));
}

async function isVariant(
  file: Blob,
  type: string,
  sniffed: string[],
  options: SniffOptions,
): Promise<boolean> {
  const variant = variantOf(type);
  if (!variant || isOwn(type, options) || sniffed.some(isProgram)) return false;
  const head = stringOfUnits(
    await openCursor(file, { signal: options.signal }).peek(VARIANT_REACH),
  );
  return !!(variant.start?.test(head) || (sniffed.length === 0 && variant.later?.test(head)));
}

function admits(token: string, name: string, types: string[]): boolean {
  if (token[0] === '.') return name.slice(-token.length) === token;
  return (
    token === '*/*' || types.some((type) => token === type || token === type.split('/')[0] + '/*')
  );
}
