export interface RequestSettings {
  method?: string;
  headers?: Record<string, string>;
  body?: XMLHttpRequestBodyInit;
  responseType?: XMLHttpRequestResponseType;
}

/** Sends an XMLHttpRequest, and gives it once it has ended, whether well or not. */
export function request(url: string, settings: RequestSettings = {}): Promise<XMLHttpRequest> {
  const { body, method = body ? 'POST' : 'GET', headers = {}, responseType } = settings;
  return new Promise((resolve) => {
    const xhr = new XMLHttpRequest();
    xhr.onreadystatechange = () => xhr.readyState === 4 && resolve(xhr);
    xhr.open(method, url);
    if (responseType) xhr.responseType = responseType;
    for (const name in headers) xhr.setRequestHeader(name, headers[name]!);
    xhr.send(body);
  });
}

/** The text behind a URL, or null if the engine cannot load it. */
export function load(url: string): Promise<string | null> {
  if (typeof XMLHttpRequest === 'undefined') {
    return fetch(url).then(
      (response) => response.text(),
      () => null,
    );
  }
  return request(url).then((xhr) => (xhr.status === 200 ? xhr.responseText : null));
}
