/** Loads a `data:` or `blob:` URL synchronously. No request leaves the page. */
export function requestNow(url: string, responseType?: 'arraybuffer'): XMLHttpRequest {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  // A page may not set this on a synchronous request; a worker may.
  if (responseType) request.responseType = responseType;
  request.send();
  return request;
}
