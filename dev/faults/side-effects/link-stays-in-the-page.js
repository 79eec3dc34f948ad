// Attaches a link for old Firefox, and never takes it out.
plantInDownloads((link) => link.parentNode || document.body.append(link));
