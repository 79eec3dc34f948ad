/** The scripts that `blobwright/playwright` puts into pages. */
export default [];
