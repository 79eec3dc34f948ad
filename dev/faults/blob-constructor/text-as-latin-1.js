// Takes each character for a byte, as BlobBuilder shims did.
plantInText((text) => Uint8Array.from(text, (character) => character.charCodeAt(0)));
