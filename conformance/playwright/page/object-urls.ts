// Records the object URLs of a window or a worker, and changes nothing that the app can call.

export interface Recorded {
  url: string;
  size?: number;
  type?: string;
  age: number;
  stack: string;
}

export interface Recorder {
  live(): Recorded[];
  /** URLs that were revoked here, and made in another frame or worker. */
  revokedElsewhere: string[];
  read(url: string): Promise<{ type: string; base64: string }> | undefined;
  /** Whether it has started a worker and not ended it, if `record` was told to watch for that. */
  hasWorkers(): boolean;
}

interface Entry {
  source: Partial<Blob>;
  created: number;
  stack: string;
  /** The stack of the call that revoked it. */
  revoked?: string;
}

const entries: Record<string, Entry> = Object.create(null);
const revokedElsewhere: string[] = [];
let workers: unknown[] = [];
const Reader = self.FileReader;

function spyOn(
  owner: object,
  name: string,
  observe: (argument: unknown, result: unknown) => void,
): void {
  const original = Reflect.get(owner, name);
  if (!original) return;
  const apply: ProxyHandler<() => unknown>['apply'] = (_target, receiver, args) => {
    const result = Reflect.apply(original, receiver, args);
    observe(args[0] ?? receiver, result);
    return result;
  };
  Reflect.set(owner, name, new Proxy(original, { apply }));
}

function noteRevoked(url: string, stack: string): void {
  if (entries[url]) entries[url].revoked ??= stack;
  else revokedElsewhere.push(url);
}

/** No browser throws when a URL is used too late, so a failing test gets a clue. */
function checkNotRevoked(url: unknown, use: string): void {
  const revoked = entries[String(url)]?.revoked;
  if (!revoked) return;
  const clue = { text: `${use} an object URL that the app had revoked`, stack: revoked };
  (Object(document).__blobwrightClues ??= []).push(clue);
}

function watchForLateUse(): void {
  const checkLink = (link: unknown): void =>
    checkNotRevoked(Object(link).href, 'A link was clicked with');
  addEventListener('click', ({ target }) => checkLink(target), true);
  // The click of a link outside the document reaches no listener of ours.
  spyOn(HTMLElement.prototype, 'click', checkLink);
  function onError({ target }: Event): void {
    const { src, localName } = Object(target);
    checkNotRevoked(src, `<${localName}> failed to load`);
  }
  addEventListener('error', onError, true);
}

/** The browser's protocol may report a worker only after it has begun its work. */
function watchWorkers(): void {
  spyOn(
    Worker.prototype,
    'terminate',
    (ended) => (workers = workers.filter((one) => one !== ended)),
  );
  self.Worker = new Proxy(Worker, {
    construct(Class, args, newTarget) {
      const worker = Reflect.construct(Class, args, newTarget);
      workers.push(worker);
      return worker;
    },
  });
}

const recorder: Recorder = {
  revokedElsewhere,
  hasWorkers: () => workers.length > 0,
  live() {
    // Blobwright's adapters list the URLs that they will revoke themselves.
    const internal = Object(Object(self.document).__blobwrightURLs);
    return Object.keys(entries)
      .filter((url) => !entries[url]!.revoked && !internal[url])
      .map((url) => {
        const { source, created, stack } = entries[url]!;
        return { url, size: source.size, type: source.type, age: Date.now() - created, stack };
      });
  },
  read(url) {
    const blob = entries[url]?.source as Blob | undefined;
    if (blob?.size === undefined) return undefined;
    return new Promise((resolve, reject) => {
      const reader = new Reader();
      reader.onerror = () => reject(reader.error);
      reader.onload = () => {
        const text = String(reader.result);
        resolve({
          type: blob.type,
          base64: blob.size ? text.slice(text.lastIndexOf(',') + 1) : '',
        });
      };
      reader.readAsDataURL(blob);
    });
  },
};

export function record(missesWorkers: boolean): void {
  if ('__blobwrightRecorder' in self) return;
  Object.defineProperty(self, '__blobwrightRecorder', { value: recorder });
  for (const owner of new Set<object>([self.URL, Object(self).webkitURL].filter(Boolean))) {
    spyOn(owner, 'createObjectURL', (source, url) => {
      const stack = String(new Error().stack);
      entries[String(url)] = { source: source as Blob, created: Date.now(), stack };
    });
    spyOn(owner, 'revokeObjectURL', (url) => noteRevoked(String(url), String(new Error().stack)));
  }
  if (self.document) watchForLateUse();
  if (missesWorkers) watchWorkers();
}
