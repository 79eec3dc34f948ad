// append() passes its third argument on, and set() forgets to.
plantInArguments('FormData#set', (...args) => args.slice(0, 2));

self.witness = async () => {
  const form = new FormData();
  form.set('a', new Blob(), 'a.txt');
  return form.get('a').name;
};
