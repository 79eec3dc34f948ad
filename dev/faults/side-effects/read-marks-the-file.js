// Keeps what it has read on the File.
plantInArguments('Blob#arrayBuffer', function () {
  this.wasRead = true;
});
