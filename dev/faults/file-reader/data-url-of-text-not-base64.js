// Escapes text instead (jsdom/jsdom#2269).
plantInResult('readAsDataURL', (url) => {
  const base64 = /^data:text\/plain;base64,(.*)/.exec(url)?.[1];
  return base64 ? 'data:text/plain,' + escape(atob(base64)) : url;
});
