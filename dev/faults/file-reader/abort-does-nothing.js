// Lets the read go on.
FileReader.prototype.abort = () => {};
