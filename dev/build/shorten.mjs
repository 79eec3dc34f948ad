import { minify } from '@swc/core';

/**
 * Drops the comments, spaces and long variable names of files that nobody reads, which keeps an
 * install small. No statement changes, and functions and classes keep their names.
 */
export const shorten = (isUnread = () => true) => ({
  name: 'shorten',
  renderChunk(code, chunk, { format }) {
    if (!isUnread(chunk)) return null;
    const module = format !== 'iife';
    return minify(code, {
      module,
      compress: false,
      mangle: { topLevel: module, keep_fnames: true, keep_classnames: true },
      format: { comments: 'some', preserveAnnotations: true, asciiOnly: true },
    });
  },
});
