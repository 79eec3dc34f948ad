// Answers from its own table, always with the whole Blob.
plantInArguments('fetch', (url, options) => (options?.headers?.Range ? [url] : null));
