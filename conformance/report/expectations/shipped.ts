import type { Expectations } from './format.ts';

/** The cases that fail even with Blobwright's polyfills, each with why no script mends it. */
export const shippedExpectations: Expectations = {
  version: 1,
  failures: [
    {
      reason: 'The engine has streams but no byte streams, and `Response` takes only its own kind.',
      on: ['webkit', 'chromium70', 'ios12'],
      cases: ['blob.stream/lends-a-byob-reader', 'blob.stream/lends-a-byob-reader@worker'],
    },
    {
      reason: 'A BYOB reader needs DataView, which the engine lacks.',
      on: ['firefox4', 'firefox12'],
      cases: ['blob.stream/lends-a-byob-reader'],
    },
    {
      reason:
        "The engine's own `text()` heeds a UTF-16 byte-order mark. No probe can see that, and the text is right for the file, so it is not replaced.",
      on: ['chromium', 'webkit'],
      cases: ['blob.text/is-always-utf-8', 'blob.text/is-always-utf-8@worker'],
    },
    {
      reason: 'The engine has no way to get at the bytes of a Blob synchronously.',
      on: ['deno'],
      cases: ['file-reader.sync/reads-at-once'],
    },
    {
      reason: 'The engine cannot change the prototype of a Blob.',
      on: ['ie10'],
      cases: ['file.constructor/gives-an-instance'],
    },
    {
      reason: "The engine's XHR sends a Blob without its name or bytes.",
      on: ['phantom19'],
      cases: ['file.form-data/sends-the-name'],
    },
    {
      reason: "The engine's FormData cannot take a Blob in script; it is refused with an error.",
      on: ['firefox4', 'no-file-api'],
      cases: ['file.form-data/sends-the-name'],
    },
    {
      reason: "The engine's loader does not know a URL made in script; only the registry does.",
      on: ['jsdom', 'firefox4', 'no-file-api'],
      cases: ['url.object-urls/loads', 'url.object-urls/loads@worker'],
    },
    {
      reason: 'With the interfaces deleted, no script can reach what the engine itself makes.',
      on: ['no-file-api'],
      cases: [
        'file-reader.interface/reads-a-picked-file',
        'url.registry/tells-a-media-source-from-a-blob',
      ],
    },
    {
      reason:
        "The engine's XHR fails on a fragment, which the standard and the registry look past.",
      on: ['phantom19', 'phantom21'],
      cases: ['url.registry/hits-where-the-engine-does'],
    },
  ],
};
