// In the style of 2012: builds a file piece by piece, and saves it as IE and the draft did.
window.main = function (done) {
  var Builder = window.BlobBuilder || window.WebKitBlobBuilder || window.MozBlobBuilder;
  var builder = new Builder();
  builder.append('crème\n');
  builder.append(new Uint8Array([49, 50]).buffer);
  var blob = builder.getBlob('text/plain;charset=utf-8');

  var accepted = navigator.msSaveBlob(blob, 'explorer.txt');
  window.saveAs(blob, 'draft.txt').onwriteend = function () {
    done(accepted);
  };
};
