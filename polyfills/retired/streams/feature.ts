import type { Feature } from '../../feature.ts';
import { DONE, EMPTY, LOADING } from '../../standard/file-reader/names.ts';
import { defineConstants } from '../constants.ts';
import { defineMissing, hasAll } from '../members.ts';
import { StreamError } from './stream-error.ts';
import { StreamReader } from './stream-reader.ts';

/**
 * IE's `MSStreamReader`. `MSStream` stays undefined, because iOS detection often tests
 * `!window.MSStream`.
 */
export const msStreamReader: Feature = {
  id: 'retired.ms-stream-reader',
  probe: (scope) => hasAll(scope, ['MSStreamReader', 'MSStreamError']),
  requires: ({ FileReader }) => FileReader,
  install(scope, patch) {
    class MSStreamReader extends StreamReader {
      constructor() {
        super(scope);
      }
    }
    defineConstants(MSStreamReader, { EMPTY, LOADING, DONE });
    defineMissing(patch, scope, { MSStreamReader, MSStreamError: StreamError });
  },
};
