// Revokes after the first use, like IE's `oneTimeOnly`.
plant(
  'fetch',
  (fetch) => (url, options) => fetch(url, options).finally(() => URL.revokeObjectURL(url)),
);
