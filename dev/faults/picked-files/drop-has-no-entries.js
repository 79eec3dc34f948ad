// Knows nothing of folders.
plant('DataTransferItem#webkitGetAsEntry', () => () => null);
