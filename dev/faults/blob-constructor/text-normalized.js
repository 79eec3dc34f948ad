// Composes accents on the way in.
plantInText((text) => text.normalize());
