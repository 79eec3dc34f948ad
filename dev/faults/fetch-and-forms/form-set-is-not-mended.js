// Teaches only `append` about its Blobs.
plantInArguments('FormData#set', (field, value) => [field, String(value)]);
