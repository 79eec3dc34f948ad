// Is a Blob with a name, and says so.
Object.defineProperty(File.prototype, Symbol.toStringTag, { value: 'Blob' });
