// In the style of 2012: saves through a made-up click, and revokes the URL straight after.
window.main = function (done) {
  var builder = new (window.WebKitBlobBuilder || window.MozBlobBuilder)();
  builder.append('crème\n12');
  var blob = builder.getBlob('text/plain');

  var link = document.createElementNS('http://www.w3.org/1999/xhtml', 'a');
  var click = document.createEvent('MouseEvents');
  // prettier-ignore
  click.initMouseEvent('click', true, false, window, 0, 0, 0, 0, 0, false, false, false, false, 0, null);
  link.href = window.webkitURL.createObjectURL(blob);
  link.download = 'anchor.txt';
  link.dispatchEvent(click);
  window.webkitURL.revokeObjectURL(link.href);

  done(true);
};
