// Has nothing to free, as with data: URLs.
URL.revokeObjectURL = () => {};
