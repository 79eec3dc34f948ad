// Calls every file "blob" (oracle/cordova-plugin-wkwebview-file-xhr#77).
plantInArguments('FormData#append', (field, value, name = 'blob') =>
  value instanceof Blob ? [field, value, name] : null,
);
