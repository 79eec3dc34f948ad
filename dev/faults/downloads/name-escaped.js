// Escapes the name as though it were part of a URL.
plantInDownloads((link) => (link.download = encodeURIComponent(link.download)));
