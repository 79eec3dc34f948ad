// Encodes through encodeURIComponent, which throws on half a pair.
plantInText((text) => decodeURIComponent(encodeURIComponent(text)));
