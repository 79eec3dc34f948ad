// Waits, so that a download has time to start.
plant('URL.revokeObjectURL', (revoke) => (url) => void setTimeout(revoke, 1000, url));
