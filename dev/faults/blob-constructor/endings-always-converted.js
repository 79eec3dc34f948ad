// Treats line ends in text as though `endings` were 'native'.
plantInText((text) => text.replace(/\r\n?/g, '\n'));
