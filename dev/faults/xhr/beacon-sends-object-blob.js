// The engine does not know the polyfill's Blob, and sends its name.
plantInArguments('Navigator#sendBeacon', (url, body) => [url, String(body)]);
