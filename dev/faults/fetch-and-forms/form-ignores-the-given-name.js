// Takes two arguments only.
plantInArguments('FormData#append', (field, value) => [field, value]);
