// Knows typed arrays, but no DataView.
plantInParts((part) => (part instanceof DataView ? String(part) : part));
