// Takes the buffer of a view, without its offset and length.
plantInParts((part) => (ArrayBuffer.isView(part) ? part.buffer : part));
