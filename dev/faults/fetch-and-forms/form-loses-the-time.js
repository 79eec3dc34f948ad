// Makes a new File for each entry (servo/servo#36458).
plantInArguments('FormData#append', (field, file, ...name) =>
  file instanceof File ? [field, new File([file], file.name, { type: file.type }), ...name] : null,
);
