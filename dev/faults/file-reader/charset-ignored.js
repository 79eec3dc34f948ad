// Heeds the label, but not the Blob's type (jsdom/jsdom#4210).
plantInArguments('FileReader#readAsText', (blob, label) => [blob, label || 'utf-8']);
