// Wraps the Blob in another, without the type.
plantInArguments('URL.createObjectURL', (blob) => (blob?.type ? [blob.slice()] : null));
