// Passes every character as an argument.
plantInText((text) => String.fromCharCode(...text.split('').map((unit) => unit.charCodeAt(0))));
