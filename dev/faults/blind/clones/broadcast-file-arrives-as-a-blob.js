// A wrapper tests for Blob before File.
plantInArguments('BroadcastChannel#postMessage', (message) =>
  message instanceof File ? [new Blob([message], { type: message.type })] : null,
);

self.witness = async () => {
  const message = nextEvent(new BroadcastChannel('a'), 'message');
  new BroadcastChannel('a').postMessage(new File([], 'a.txt'));
  return (await message).data.name;
};
