// URLs are cached by Blob, so one owner's revoke breaks the other's URL.
{
  const urls = new Map();
  plant('URL.createObjectURL', (create) => (...args) => {
    if (!urls.has(args[0])) urls.set(args[0], create(...args));
    return urls.get(args[0]);
  });
  plantInArguments('URL.revokeObjectURL', (url) =>
    urls.forEach((made, blob) => made === url && urls.delete(blob)),
  );
}

self.witness = async () => {
  const blob = new Blob();
  return URL.createObjectURL(blob) === URL.createObjectURL(blob);
};
