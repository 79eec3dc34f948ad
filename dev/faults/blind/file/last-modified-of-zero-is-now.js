// `options.lastModified || Date.now()`
plantInArguments('File', (parts, name, options) =>
  options?.lastModified === 0 ? [parts, name, { ...options, lastModified: Date.now() }] : null,
);
File.prototype.constructor = File;

self.witness = async () => new File([], 'a', { lastModified: 0 }).lastModified === 0;
