// In the style of 2012: builds a file piece by piece, and saves it in each way of the day.
window.main = function (done) {
  var Builder = window.BlobBuilder || window.WebKitBlobBuilder || window.MozBlobBuilder;
  var builder = new Builder();
  builder.append('crème\n');
  builder.append(new Uint8Array([49, 50]).buffer);
  var blob = builder.getBlob('text/plain;charset=utf-8');

  var link = document.createElementNS('http://www.w3.org/1999/xhtml', 'a');
  var click = document.createEvent('MouseEvents');
  // prettier-ignore
  click.initMouseEvent('click', true, false, window, 0, 0, 0, 0, 0, false, false, false, false, 0, null);
  link.href = window.webkitURL.createObjectURL(blob);
  link.download = 'anchor.txt';
  link.dispatchEvent(click);
  window.webkitURL.revokeObjectURL(link.href);

  var accepted = navigator.msSaveBlob(blob, 'explorer.txt');
  window.saveAs(blob, 'draft.txt').onwriteend = function () {
    done(accepted);
  };
};
