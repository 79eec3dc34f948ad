// Drops a byte-order mark before any reader sees it.
plantInResult('readAsBinaryString', (result) => result.replace(/^\xef\xbb\xbf/, ''));
