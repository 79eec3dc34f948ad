// Builds the Blob from the bytes alone.
Response.prototype.blob = async function () {
  const bytes = await this.arrayBuffer();
  return new Blob([bytes]);
};
