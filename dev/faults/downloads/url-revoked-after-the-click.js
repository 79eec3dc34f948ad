// Frees a URL that is the page's, not its own.
plantInDownloads((link) => setTimeout(() => URL.revokeObjectURL(link.href)));
