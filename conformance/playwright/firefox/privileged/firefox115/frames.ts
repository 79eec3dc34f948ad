import { Ci, observe, Services, type Commands, type Gecko } from '../gecko.ts';
import { contextOf, emit, idOf, isInTab } from '../link.ts';
import { watchProgress } from '../progress.ts';
import { prepareTab } from './tabs.ts';

interface Frame {
  context: string;
  parent: string | null;
  realm?: string;
  /** The navigation that has not committed yet. */
  navigation?: string;
  isLoading?: boolean;
}

const frames = new Map<string, Frame>();
/** A context that has been discarded no longer has an id. */
const frameOfContext = new WeakMap<object, Frame>();
let lastId = 0;

function renewRealm(frame: Frame): void {
  frame.realm = `realm-${++lastId}`;
  emit('script.realmCreated', { context: frame.context, realm: frame.realm, type: 'window' });
}

/** Tells Playwright of a frame, unless it knows it. */
export function announce(context: Gecko): Frame {
  const id = idOf(context);
  const known = frames.get(id);
  const frame = known ?? {
    context: id,
    parent: context.parent && announce(context.parent).context,
  };
  frames.set(id, frame);
  frameOfContext.set(context, frame);
  if (known) return frame;
  if (!context.parent) prepareTab(context);
  emit('browsingContext.contextCreated', {
    ...frame,
    url: 'about:blank',
    userContext: String(context.originAttributes.userContextId),
    originalOpener: idOf(context.opener ?? context.crossGroupOpener),
  });
  renewRealm(frame);
  return frame;
}

function startNavigation(frame: Frame): string {
  Object.assign(frame, { navigation: `navigation-${++lastId}`, isLoading: false });
  emit('browsingContext.navigationStarted', frame);
  return frame.navigation!;
}

export function navigationOf(context: Gecko): string {
  const frame = announce(context);
  return frame.navigation ?? startNavigation(frame);
}

function failNavigation(frame: Frame): void {
  if (frame.navigation) emit('browsingContext.navigationFailed', frame);
  frame.navigation = undefined;
}

function commit(context: Gecko, url: string, isErrorPage: boolean): void {
  const frame = announce(context);
  if (isErrorPage) failNavigation(frame);
  const navigation = navigationOf(context);
  frame.navigation = undefined;
  emit('script.realmDestroyed', { realm: frame.realm });
  emit('browsingContext.navigationCommitted', { context: frame.context, navigation, url });
  renewRealm(frame);
}

function navigate({ context: id, url }: Gecko): object {
  const context = contextOf(id);
  const uri = Services.io.newURI(url);
  const staysInDocument = uri.hasRef && uri.equalsExceptRef(context.currentURI);
  const navigation = staysInDocument ? null : startNavigation(announce(context));
  context.loadURI(uri, {
    loadFlags: Ci.nsIWebNavigation.LOAD_FLAGS_IS_LINK,
    triggeringPrincipal: Services.scriptSecurityManager.getSystemPrincipal(),
    hasValidUserGestureActivation: true,
  });
  return { navigation };
}

export function watchFrames(): Commands {
  // A tab has no id until the task that makes it has ended.
  observe('browsing-context-attached', (context) =>
    Services.tm.dispatchToMainThread(() => isInTab(context) && announce(context)),
  );
  observe('browsing-context-discarded', (context, why) => {
    const frame = frameOfContext.get(context);
    if (!frame || why === 'replace') return;
    frames.delete(frame.context);
    emit('browsingContext.contextDestroyed', frame);
  });
  watchProgress({
    started(context) {
      navigationOf(context);
      announce(context).isLoading = true;
    },
    stopped(context) {
      // Otherwise what stopped is the load that the navigation interrupts.
      if (announce(context).isLoading) failNavigation(announce(context));
    },
    committed: commit,
  });
  return {
    'browsingContext.navigate': navigate,
    'browsingContext.reload': ({ context }) => contextOf(context).reload(0),
    'browsingContext.traverseHistory'({ context, delta }) {
      const browser = contextOf(context).embedderElement;
      const { index, count } = browser.browsingContext.sessionHistory;
      if (index + delta < 0 || index + delta >= count) throw new Error('no such history entry');
      browser.gotoIndex(index + delta);
    },
  };
}
