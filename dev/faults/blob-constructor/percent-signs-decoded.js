// Keeps text in a data: URL without escaping it.
plantInText((text) => text.replace(/%[0-7][\da-f]/gi, unescape));
