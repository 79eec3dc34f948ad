// Encodes 256 KiB at a time, which is no multiple of three.
plantInResult('readAsDataURL', (url) => {
  const [head, base64] = url.split(',');
  return `${head},${(atob(base64).match(/[^]{1,262144}/g) ?? []).map(btoa).join('')}`;
});
