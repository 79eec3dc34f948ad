// A guard against leaks revokes the oldest URL once 256 are alive.
{
  const live = new Set();
  plantInArguments('URL.revokeObjectURL', (url) => void live.delete(url));
  plant('URL.createObjectURL', (create) => (...args) => {
    const url = create(...args);
    if (live.add(url).size > 256) URL.revokeObjectURL(live.values().next().value);
    return url;
  });
}

self.witness = async () => {
  const urls = Array.from({ length: 300 }, () => URL.createObjectURL(new Blob(['a'])));
  return (await fetch(urls[0])).text();
};
