// Breaks base64 into lines, as Android's encoder does by default.
plantInResult('readAsDataURL', (url) => url.replace(/[\w+/]{76}/g, '$&\n'));
