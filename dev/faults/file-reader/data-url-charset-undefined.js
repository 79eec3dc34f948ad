// Loses the value of the charset (jsdom/jsdom#2454).
plantInResult('readAsDataURL', (url) => url.replace(/charset=[^;]*/, 'charset=undefined'));
