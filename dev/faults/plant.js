// Loads before each fault. A path is `fetch`, `URL.createObjectURL`, or `Blob#text` for a prototype.

/** Replaces a function, or a getter, by what `spoil` makes of it. */
self.plant = (path, spoil) => {
  const keys = path.replace('#', '.prototype.').split('.');
  const key = keys.pop();
  const owner = keys.reduce((object, name) => object[name], self);
  const { get } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
  const replacement = get && owner !== self ? { get: spoil(get) } : { value: spoil(owner[key]) };
  Object.defineProperty(owner, key, { ...replacement, configurable: true });
};

/** Gives a function the arguments that `change` returns. All else about it stays right. */
self.plantInArguments = (path, change) =>
  plant(
    path,
    (original) =>
      new Proxy(original, {
        apply: (target, that, args) => target.apply(that, change.apply(that, args) ?? args),
        construct: (target, args, derived) =>
          Reflect.construct(target, change(...args) ?? args, derived),
      }),
  );

/** The same for the constructor of Blob, which its instances go on naming as theirs. */
self.plantInBlob = (change) => {
  plantInArguments('Blob', change);
  Blob.prototype.constructor = Blob;
};

/** Changes each part that a Blob is made of. */
self.plantInParts = (change) =>
  plantInBlob((parts, ...rest) => (Array.isArray(parts) ? [parts.map(change), ...rest] : null));

/** Changes each part that is text. */
self.plantInText = (change) =>
  plantInParts((part) => (typeof part === 'string' ? change(part) : part));

/** Changes what the reads of one method of FileReader give. */
self.plantInResult = (method, change) => {
  const blobs = new WeakMap();
  for (const name of ['readAsArrayBuffer', 'readAsBinaryString', 'readAsDataURL', 'readAsText']) {
    plantInArguments(`FileReader#${name}`, function (blob) {
      blobs.set(this, name === method && blob);
    });
  }
  plant(
    'FileReader#result',
    (get) =>
      function () {
        const result = get.call(this);
        return result !== null && blobs.get(this) ? change(result, blobs.get(this)) : result;
      },
  );
};

/** Calls `prepare` with each new FileReader, before any other code has it. */
self.plantInReaders = (prepare) =>
  plant(
    'FileReader',
    (FileReader) =>
      new Proxy(FileReader, {
        construct(target, args, derived) {
          const reader = Reflect.construct(target, args, derived);
          prepare(reader);
          return reader;
        },
      }),
  );

/** Calls `meddle` with each link that is clicked to download, and the Blob behind it, if any. */
self.plantInDownloads = (meddle) =>
  plantInArguments('HTMLElement#click', function () {
    if (this.download) meddle(this, URL.getBlobFromObjectURL(this.href));
  });
