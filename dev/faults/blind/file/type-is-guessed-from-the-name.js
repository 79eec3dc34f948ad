// A constructed File gets a type from its extension, as a picked one does.
plantInArguments('File', (parts, name, options) => {
  const type = { txt: 'text/plain', png: 'image/png', json: 'application/json' }[
    /\.(\w+)$/.exec(name)?.[1]
  ];
  return type && options === undefined ? [parts, name, { type }] : null;
});
File.prototype.constructor = File;

self.witness = async () => new File([], 'a.txt').type;
