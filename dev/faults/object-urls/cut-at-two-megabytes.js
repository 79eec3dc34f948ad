// Stands on a data: URL, which ends there.
plantInArguments('URL.createObjectURL', (blob) =>
  blob?.size > 2 ** 21 ? [blob.slice(0, 2 ** 21, blob.type)] : null,
);
