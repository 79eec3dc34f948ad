// In the style of 2012: writes a note, lists its folder, reads it back and looks for another.
window.main = function (done, fail) {
  var seen = [];

  function lookForMissing(folder) {
    folder.getFile('missing.txt', {}, fail, function (error) {
      done(seen.concat(error.code === FileError.NOT_FOUND_ERR ? 'not found' : error.code));
    });
  }

  function readBack(folder) {
    folder.createReader().readEntries(function (entries) {
      seen.push(entries[0].fullPath);
      entries[0].file(function (file) {
        var reader = new FileReader();
        reader.onloadend = function () {
          seen.push(file.fileName, this.result);
          lookForMissing(folder);
        };
        reader.readAsText(file);
      }, fail);
    }, fail);
  }

  function write(folder) {
    function onWriter(writer) {
      var builder = new WebKitBlobBuilder();
      builder.append('Buy milk');
      writer.onwriteend = function () {
        readBack(folder);
      };
      writer.write(builder.getBlob('text/plain'));
    }
    function onEntry(entry) {
      entry.createWriter(onWriter, fail);
    }
    folder.getFile('today.txt', { create: true }, onEntry, fail);
  }

  function onFileSystem(fs) {
    fs.root.getDirectory('notes', { create: true }, write, fail);
  }
  window.requestFileSystem(window.TEMPORARY, 1024 * 1024, onFileSystem, fail);
};
