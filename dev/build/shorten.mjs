import { minify } from '@swc/core';

/**
 * Drops the comments, spaces and long variable names, which keeps an install small.
 * Only `compress` changes statements, and functions and classes keep their names.
 */
export const shorten = ({ compress = false } = {}) => ({
  name: 'shorten',
  renderChunk(code, _chunk, { format }) {
    const module = format !== 'iife';
    return minify(code, {
      module,
      compress: compress && { keep_fnames: true, keep_classnames: true },
      mangle: { topLevel: module, keep_fnames: true, keep_classnames: true },
      format: { comments: 'some', preserveAnnotations: true, asciiOnly: true },
    });
  },
});
