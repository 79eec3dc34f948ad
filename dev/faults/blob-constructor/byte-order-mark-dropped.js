// Passes text through a decoder that strips the mark.
plantInText((text) => text.replace(/^\ufeff/, ''));
