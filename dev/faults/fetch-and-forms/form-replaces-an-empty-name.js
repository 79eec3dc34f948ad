// Finds the name by `name || 'blob'` (silkimen/cordova-plugin-advanced-http#345).
plantInArguments('FormData#append', (field, value, name) =>
  name === '' ? [field, value, 'blob'] : null,
);
