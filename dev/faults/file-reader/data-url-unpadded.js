// Leaves out the padding.
plantInResult('readAsDataURL', (url) => url.replace(/=+$/, ''));
