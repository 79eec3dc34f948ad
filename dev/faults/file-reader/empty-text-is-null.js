// Keeps the result by `result || null`.
plantInResult('readAsText', (text) => text || null);
