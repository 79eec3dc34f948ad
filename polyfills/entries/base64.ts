import { platformError } from '../../adapters/platform/errors.ts';
import { globalScope } from '../../adapters/platform/scope.ts';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

function refuse(why: string): never {
  throw platformError('InvalidCharacterError', `Cannot convert base64: ${why}`);
}

function encode(value: unknown): string {
  const binary = String(value);
  if (/[^\0-\xff]/.test(binary)) refuse('a character is above U+00FF');
  return binary.replace(/[^]{1,3}/g, (group) => {
    const bits = (group.charCodeAt(0) << 16) | (group.charCodeAt(1) << 8) | group.charCodeAt(2);
    const digit = (shift: number, index: number): string =>
      index > group.length ? '=' : DIGITS.charAt((bits >> shift) & 63);
    return [18, 12, 6, 0].map(digit).join('');
  });
}

function decode(value: unknown): string {
  const padded = String(value).replace(/[\t\n\f\r ]/g, '');
  const digits = padded.length % 4 ? padded : padded.replace(/==?$/, '');
  if (digits.length % 4 === 1 || /[^A-Za-z\d+/]/.test(digits)) refuse('the text is malformed');
  return digits.replace(/.{1,4}/g, (group) => {
    const bits = [0, 1, 2, 3].reduce((sum, at) => sum * 64 + DIGITS.indexOf(group.charAt(at)), 0);
    return String.fromCharCode(bits >> 16, (bits >> 8) & 255, bits & 255).slice(
      0,
      group.length - 1,
    );
  });
}

// IE 9 and the workers of old WebKit lack these. core-js's bring a whole DOMException with them.
globalScope.btoa ||= encode;
globalScope.atob ||= decode;
