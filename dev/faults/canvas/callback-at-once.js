// Calls back before it returns (JakeChampion/polyfill-library#208).
HTMLCanvasElement.prototype.toBlob = function (callback, type, quality) {
  callback(this.width ? blobwright.dataURLToBlob(this.toDataURL(type, quality)) : null);
};
