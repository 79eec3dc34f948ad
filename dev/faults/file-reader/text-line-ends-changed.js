// Reads line by line.
plantInResult('readAsText', (text) => text.replaceAll('\r\n', '\n'));
