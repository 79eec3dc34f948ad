// Decodes what looks like an escape in the name.
plantInDownloads((link) => (link.download = unescape(link.download)));
