// A wrapper of IndexedDB stores a File's bytes, name and type, and builds it again from them.
for (const method of ['add', 'put']) {
  plantInArguments(`IDBObjectStore#${method}`, (value, ...rest) =>
    value instanceof File ? [new File([value], value.name, { type: value.type }), ...rest] : null,
  );
}

self.witness = async () => {
  const opening = indexedDB.open(crypto.randomUUID());
  await nextEvent(opening, 'upgradeneeded');
  const store = opening.result.createObjectStore('files');
  store.put(new File([], 'a', { lastModified: 5 }), 1);
  return (await nextEvent(store.get(1), 'success')).target.result.lastModified === 5;
};
