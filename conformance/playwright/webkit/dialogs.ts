/** Runs in the page. Playwright replaces its dialogs with a request to itself, which has two gaps. */
export function guardDialogs(engine: string): void {
  // If the page's policy forbids that request, Playwright answers as if the dialog was dismissed.
  for (const name of ['alert', 'confirm', 'prompt'] as const) {
    const ask = window[name];
    const value = (...args: string[]): unknown => {
      const { prototype } = XMLHttpRequest;
      const { send } = prototype;
      let wasAsked = false;
      prototype.send = function (body) {
        send.call(this, body);
        wasAsked = this.status === 200;
      };
      const answer = ask(...args);
      prototype.send = send;
      if (wasAsked) return answer;
      throw new Error(
        `Cannot show ${name}() on ${engine}: the page's policy forbids it to reach Playwright`,
      );
    };
    Object.defineProperty(window, name, { value, writable: true });
  }

  // Nothing could answer the question before unloading. The page's listeners get an event that asks none.
  const leave = (event: Event): void => {
    if (!event.isTrusted) return;
    event.stopImmediatePropagation();
    dispatchEvent(new Event('beforeunload', { cancelable: true }));
  };
  addEventListener('beforeunload', leave, true);
}
