// Adds a mark to text that is labelled UTF-8, as FileSaver.js 1 did on saving.
plantInBlob((parts, options) =>
  /^text\/.*utf-8/.test(options?.type) ? [['\ufeff', ...parts], options] : null,
);
