// Encodes 32,768 units at a time, and so cuts pairs in two.
plantInText((text) => (text.length > 32768 ? new Blob(text.match(/[^]{1,32768}/g)) : text));
