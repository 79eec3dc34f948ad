// The engine does not know the polyfill's Blob, and sends its name.
plantInArguments('XMLHttpRequest#send', (body) => (body instanceof Blob ? [String(body)] : null));
