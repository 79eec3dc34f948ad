// Runs in each process that holds pages, and does for the agent what needs their elements.
import {
  BrowsingContext,
  Cc,
  Ci,
  ChromeUtils,
  Cu,
  load,
  major,
  observe,
  Services,
  type Gecko,
} from './gecko.ts';
import { runPreloadScriptsOnce } from './preload-scripts.ts';

/** Where BiDi keeps the nodes that it has named. */
const nodes = (): Gecko =>
  ChromeUtils.domProcessChild.getActor('WebDriverProcessData').getNodeCache();
const nameOf = (node: Node): string => nodes().getOrCreateNodeReference(node, new Map());

const calls: Record<string, (context: Gecko, ...args: Gecko[]) => unknown> = {
  /** BiDi's own command takes no folder, and cancels if the files' names and sizes are as before. */
  async setFiles(context, sharedId: string, paths: string[]) {
    const input = nodes().getNode(context, sharedId);
    const { Directory, File } = context.window;
    const entries = input.webkitdirectory
      ? paths.map((path) => new Directory(path))
      : await Promise.all(paths.map((path) => File.createFromFileName(path)));
    await new Promise((resolve) => {
      input.addEventListener('change', resolve, { once: true, mozSystemGroup: true });
      input.mozSetDndFilesAndDirectories(entries);
    });
  },
  /** Makes Firefox 115's next press the second of a double click. */
  countClick({ window }) {
    const clicks = load('chrome://remote/content/marionette', 'event').DoubleClickTracker;
    clicks.setClick();
    window.addEventListener('mouseup', clicks.resetClick, { once: true, mozSystemGroup: true });
  },
  frameIn: (context, sharedId: string) => nodes().getNode(context, sharedId).browsingContext.id,
  elementOfFrame(_, id: number) {
    const element = BrowsingContext.get(id).embedderElement;
    const attributes = { name: element.name || element.id };
    return { sharedId: nameOf(element), value: { attributes } };
  },
};

Services.cpmm.addMessageListener('blobwright:call', async ({ data }: Gecko) => {
  const context = BrowsingContext.get(data.id);
  if (!context?.docShell) return;
  try {
    const result = await calls[data.name]!(context, ...data.args);
    Services.cpmm.sendAsyncMessage(data.replyTo, { result });
  } catch (error) {
    Services.cpmm.sendAsyncMessage(data.replyTo, { error: String(error) });
  }
});

function emit(method: string, params: object, window?: Gecko): void {
  const id = window?.browsingContext.id;
  Services.cpmm.sendAsyncMessage('blobwright:event', { id, method, params });
}

/** The dialog's stand-in cancels at once. That tells us that it opened, and the page never hears. */
function reportDialog(event: Event): void {
  const input: Gecko = event.target;
  if (!event.isTrusted || input.type !== 'file') return;
  event.stopImmediatePropagation();
  emit(
    'input.fileDialogOpened',
    { element: { sharedId: nameOf(input) } },
    input.ownerDocument.defaultView,
  );
}

function watchInput(input: Gecko): void {
  if (input?.type === 'file') input.addEventListener('cancel', reportDialog, true);
}

/** The window hears nothing of an input outside the document, so we wrap what can open its dialog. */
function watchDetachedInputs(window: Gecko): void {
  const { prototype } = window.wrappedJSObject.HTMLInputElement;
  for (const name of ['click', 'dispatchEvent', 'showPicker']) {
    const own = Object.getOwnPropertyDescriptor(prototype, name)?.value;
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      watchInput(this);
      return Reflect.apply(own ?? Object.getPrototypeOf(prototype)[name], this, args);
    }
    Cu.exportFunction(wrapper, prototype, { defineAs: name });
  }
}

/** A debugger's `eval`, which no Content Security Policy forbids. */
function evalIn(window: Gecko): (source: string) => unknown {
  const unwrap = (value: Gecko): unknown => value?.unsafeDereference?.() ?? value;
  return (source) => {
    // BiDi has loaded the debugger by the time that it calls this.
    const global = new (globalThis as Gecko).Debugger().makeGlobalObjectReference(window);
    const outcome = global.executeInGlobal(source);
    if ('throw' in outcome) throw unwrap(outcome.throw);
    return unwrap(outcome.return);
  };
}

/** Leaves a value where the translator's scripts find it. */
function lend(window: Gecko, name: string, value: unknown): void {
  const key = Symbol.for(`blobwright.${name}`);
  Object.defineProperty(window.wrappedJSObject, key, { value, configurable: true });
}

observe('content-document-global-created', (window) => {
  window.addEventListener('cancel', reportDialog, true);
  // A `cancel` does not leave a shadow root.
  window.addEventListener('click', (event: Event) => watchInput(event.composedPath()[0]), true);
  // Without a display, the system's drag would never end, and all input would wait for it.
  window.addEventListener(
    'dragstart',
    (event: Event) => event.isTrusted && event.preventDefault(),
    { mozSystemGroup: true },
  );
  watchDetachedInputs(window);
  if (major <= 140) lend(window, 'eval', Cu.exportFunction(evalIn(window), window));
  // Firefox 115 runs each preload script everywhere, so the translator has them check this.
  const { originAttributes, browserId } = window.browsingContext;
  if (major === 115) lend(window, 'scopes', `${originAttributes.userContextId} tab${browserId}`);
});

if (major <= 140) runPreloadScriptsOnce();

// Firefox 115 has no events for workers. Without them, a test would take it that there are none.
if (major === 115)
  Cc['@mozilla.org/dom/workers/workerdebuggermanager;1']
    .getService(Ci.nsIWorkerDebuggerManager)
    .addListener({
      onRegister({ id, url, window }: Gecko) {
        const worker = { realm: `worker-${id}`, type: 'dedicated-worker', origin: url, owners: [] };
        if (window) emit('script.realmCreated', worker, window);
      },
      onUnregister: ({ id }: Gecko) => emit('script.realmDestroyed', { realm: `worker-${id}` }),
    });
