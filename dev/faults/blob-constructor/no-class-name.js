// Has no Symbol.toStringTag, like Node's first Blob (node-fetch/node-fetch#1092).
delete Blob.prototype[Symbol.toStringTag];
