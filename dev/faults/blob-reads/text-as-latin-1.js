// Makes a character of each byte (JakeChampion/fetch#1480).
Blob.prototype.text = async function () {
  return Array.from(await this.bytes(), (byte) => String.fromCharCode(byte)).join('');
};
