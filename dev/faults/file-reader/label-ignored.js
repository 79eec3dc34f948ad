// Knows only UTF-8.
plantInArguments('FileReader#readAsText', (blob) => [blob]);
