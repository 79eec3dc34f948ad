/** The text behind a URL, or null if the engine cannot load it. */
export function load(url: string): Promise<string | null> {
  if (typeof XMLHttpRequest === 'undefined') {
    return fetch(url).then(
      (response) => response.text(),
      () => null,
    );
  }
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.onreadystatechange = () => {
      if (request.readyState === 4) resolve(request.status === 200 ? request.responseText : null);
    };
    request.open('GET', url);
    request.send();
  });
}
