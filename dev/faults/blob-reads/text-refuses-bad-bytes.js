// Decodes through decodeURIComponent, or another strict decoder.
Blob.prototype.text = async function () {
  return new TextDecoder('utf-8', { fatal: true }).decode(await this.arrayBuffer());
};
