// Has a list of the kinds of view, which lacks that of a canvas's pixels.
plantInParts((part) => (part instanceof Uint8ClampedArray ? String(part) : part));
