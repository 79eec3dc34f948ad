// Looks for "blob:" at the start of what may be a URL or a Request.
plantInArguments('fetch', (url) => void url.startsWith('blob:'));
