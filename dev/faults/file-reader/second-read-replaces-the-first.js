// Starts afresh where it should throw.
plantInArguments('FileReader#readAsDataURL', function () {
  if (this.readyState === 1) this.abort();
});
