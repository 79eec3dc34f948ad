// The corners of https://fetch.spec.whatwg.org/#data-url-processor and of forgiving base64.
import { expect, test } from 'vitest';
import { base64ToBlob } from './base64-to-blob.ts';
import { dataURLToBlob } from './data-url-to-blob.ts';

const DEFAULT_TYPE = 'text/plain;charset=us-ascii';

const contentOf = async (blob) => Buffer.from(await blob.arrayBuffer()).toString('latin1');

test.for([
  ['no type', 'data:,hi', DEFAULT_TYPE, 'hi'],
  ['a malformed type', 'data:font,hi', DEFAULT_TYPE, 'hi'],
  ['only a parameter', 'data:;charset=KOI8-R,hi', 'text/plain;charset=koi8-r', 'hi'],
  ['spaces around the type', 'data:  Font/OTF  ,hi', 'font/otf', 'hi'],
  ['a repeated parameter', 'data:a/b;k=1;K=2,hi', 'a/b;k=1', 'hi'],
  ['a parameter that is not ASCII', 'data:a/b;k=ü,hi', 'a/b;k=%c3%bc', 'hi'],
  ['a comma inside quotes', 'data:a/b;k="1,2",hi', 'a/b;k=1', '2",hi'],
  ['what looks like a host', 'data://example:81/,hi', DEFAULT_TYPE, 'hi'],
  ['a query and a fragment', 'data:a/b,hi?q#top', 'a/b', 'hi?q'],
  ['good and bad escapes', 'data:a/b,%68%6%zz%E9', 'a/b', 'h%6%zz\xe9'],
  ['base64 in capitals, between spaces', 'data:a/b;  BASE64  ,aGk', 'a/b', 'hi'],
  ['escaped base64', 'data:a/b;base64,%61G%0Ck%3D', 'a/b', 'hi'],
  ['base64 before a parameter', 'data:a/b;base64;k=1,aGk', 'a/b;k=1', 'aGk'],
  ['base64 without a semicolon', 'data:base64,aGk', DEFAULT_TYPE, 'aGk'],
  ['an escape in the word base64', 'data:a/b;base%364,aGk', 'a/b', 'aGk'],
])('reads a data: URL with %s', async ([, url, type, content]) => {
  const blob = dataURLToBlob(url);
  expect([blob.type, await contentOf(blob)]).toEqual([type, content]);
});

test.for([
  ['no comma', 'data:a/b;base64'],
  ['its comma in the fragment', 'data:a/b#,hi'],
  ['a port that is not a number', 'data://example:port/,hi'],
  ['URL-safe base64', 'data:;base64,_-8'],
])('refuses a data: URL with %s', ([, url]) => {
  expect(() => dataURLToBlob(url)).toThrow(TypeError);
});

const decoders = [base64ToBlob, (text) => dataURLToBlob(`data:;base64,${text}`)];

test.for([
  ['only spaces', '  ', ''],
  ['no padding', 'aA', 'h'],
  ['white space in the padding', 'aA=\f\n=', 'h'],
  ['unused bits that are set', 'aP==', 'h'],
])('reads base64 with %s', async ([, text, content]) => {
  for (const decode of decoders) expect(await contentOf(decode(text))).toBe(content);
});

test.for([
  ['too little padding', 'aA='],
  ['too much padding', 'aGk=='],
  ['padding in front', '=aGk'],
  ['a digit left over', 'aGkhx'],
  ['a no-break space', 'aG\xa0k'],
  ['a zero byte', 'aG\0k'],
])('refuses base64 with %s', ([, text]) => {
  for (const decode of decoders) expect(() => decode(text)).toThrow(TypeError);
});
