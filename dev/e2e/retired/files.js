// Promises over the sandboxed file system, for the tests of what it keeps.
const call = (owner, method, ...args) =>
  new Promise((resolve, reject) => owner[method](...args, resolve, reject));

async function entryNamed(name) {
  const { root } = await call(window, 'requestFileSystem', PERSISTENT, 0);
  return call(root, 'getFile', name, { create: true });
}

window.files = {
  /** Resolves to the name of the error, if there is one. */
  async write(name, content, offset = 0) {
    const writer = await call(await entryNamed(name), 'createWriter');
    writer.seek(offset);
    writer.write(new Blob([content]));
    await new Promise((resolve) => (writer.onwriteend = resolve));
    return writer.error?.name;
  },

  async appendLines(name, count) {
    for (let line = 0; line < count; line++) await this.write(name, `${name}${line} `, 1e9);
  },

  read: async (name) => (await call(await entryNamed(name), 'file')).text(),

  urlOf: async (name) => (await entryNamed(name)).toURL(),

  /** Resolves once blocks of a write are stored, and keeps their transaction from ever ending. */
  writeForEver(name, content) {
    const { put } = IDBObjectStore.prototype;
    return new Promise((resolve) => {
      IDBObjectStore.prototype.put = function (record) {
        const busy = () => (this.count().onsuccess = busy);
        const request = put.call(this, record);
        if (record.index === 3) request.addEventListener('success', () => resolve(void busy()));
        return request;
      };
      this.write(name, content);
    });
  },

  /** Bytes that no engine can compress. */
  noise(size) {
    const bytes = new Uint8Array(size);
    for (let at = 0; at < size; at += 65536) crypto.getRandomValues(bytes.subarray(at, at + 65536));
    return bytes;
  },

  /** Opens this page in a second tab. */
  openTab() {
    return new Promise((resolve) => {
      window.onTabReady = resolve;
      window.tab = open(location.href);
    });
  },
};

opener?.onTabReady();
