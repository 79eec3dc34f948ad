// In the style of 2012: reads a file four bytes at a time, then cancels a read.
window.main = function (done) {
  var file = new Blob(['0123456789']);
  var slice = file.webkitSlice || file.mozSlice;
  var pieces = [];

  function readNext() {
    var start = pieces.length * 4;
    var reader = new FileReader();
    reader.onload = function (event) {
      pieces.push(event.target.result);
      readNext();
    };
    reader.onabort = function (event) {
      done(pieces.concat(event.target.error.code === FileError.ABORT_ERR ? 'cancelled' : 'failed'));
    };
    reader.readAsBinaryString(slice.call(file, start, start + 4));
    if (start >= file.size) reader.abort();
  }
  readNext();
};
