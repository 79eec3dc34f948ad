/** What `download` and `save` reject with when the server answers with an error. */
export interface HttpError extends Error {
  name: 'HttpError';
  status: number;
  /** The response as text. */
  body: string;
}

export function httpError(url: string, status: number, body: string): HttpError {
  const error = new Error(`Cannot download ${url}: the server answered ${status}`);
  return Object.assign(error, { name: 'HttpError' as const, status, body });
}

/** Rejects with the HttpError of a Response that is not ok. */
export function rejectResponse(response: Response): Promise<never> {
  return response
    .text()
    .then((body) => Promise.reject(httpError(response.url, response.status, body)));
}

export function networkError(url: string): Error {
  return new TypeError(
    `Cannot download ${url}: the connection failed, or CORS forbids it (see \`mode: 'browser'\`)`,
  );
}
