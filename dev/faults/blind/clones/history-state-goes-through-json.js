// A router's wrapper turns each Blob in the state into `{}`.
for (const method of ['pushState', 'replaceState']) {
  plantInArguments(`History#${method}`, (state, ...rest) => [
    JSON.parse(JSON.stringify(state ?? null)),
    ...rest,
  ]);
}

self.witness = async () => {
  history.replaceState({ blob: new Blob(['a']) }, '');
  return history.state.blob.size;
};
