// Leaves out Content-Type, as IE does (eligrey/Blob.js#59).
plantInArguments('XMLHttpRequest#send', (body) => (body instanceof Blob ? [body.slice()] : null));
