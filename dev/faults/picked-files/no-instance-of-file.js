// Replaces File by a class of its own, as cordova-plugin-file does.
plant('File', (File) => class extends File {});
