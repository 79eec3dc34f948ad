import type { install } from 'blobwright/polyfills';
import { defineCase } from '../kit/define.ts';
import type { CaseContext, CaseOptions } from '../kit/types.ts';
import { load } from './load.ts';

type Realm = typeof globalThis & { URL: { getBlobFromObjectURL(url: string): Blob | undefined } };

const page = (): Realm => window as Window & Realm;
const realmOf = (frame: HTMLIFrameElement): Realm => frame.contentWindow as Window & Realm;
const withFrames: CaseOptions = { needs: ['document', 'blobwright', 'typed-arrays'] };

/** Loads a new blank page in a frame, which is added to `parent` if that is given. */
async function navigate(
  t: CaseContext,
  frame: HTMLIFrameElement,
  { parent, crossOrigin }: { parent?: Node; crossOrigin?: boolean } = {},
): Promise<void> {
  const headers = { 'Content-Type': 'text/html' };
  const url = await t.host.route({ body: '<!doctype html><body>', headers, crossOrigin });
  const { type } = await new Promise<Event>((ended) => {
    frame.addEventListener('load', ended);
    frame.addEventListener('error', ended);
    frame.src = url;
    parent?.appendChild(frame);
  });
  if (type === 'error') t.skip('The host loads no frames');
}

function installIn(t: CaseContext, frame: HTMLIFrameElement): void {
  const blobwright = t.blobwright as typeof t.blobwright & { install: typeof install };
  blobwright.install({ scope: realmOf(frame) });
}

/** A frame of this origin that has a registry. */
async function addFrame(t: CaseContext, parent: Node = document.body): Promise<HTMLIFrameElement> {
  const frame = (parent.ownerDocument as Document).createElement('iframe');
  t.cleanUp(() => frame.parentNode?.removeChild(frame));
  await navigate(t, frame, { parent });
  installIn(t, frame);
  return frame;
}

/** Makes a URL in one realm, and gives a check of which realms find its Blob. */
function makeIn(t: CaseContext, maker: Realm): [string, (realms: Realm[]) => boolean[]] {
  const blob = new maker.Blob(['a']);
  const url = maker.URL.createObjectURL(blob);
  t.cleanUp(() => URL.revokeObjectURL(url));
  return [url, (realms) => realms.map((realm) => realm.URL.getBlobFromObjectURL(url) === blob)];
}

defineCase('url.registry/finds-the-url-of-any-frame', withFrames, async (t) => {
  const child = await addFrame(t);
  const grandchild = await addFrame(t, realmOf(child).document.body);
  const sibling = await addFrame(t);
  const realms = [page(), realmOf(child), realmOf(grandchild), realmOf(sibling)];
  for (const maker of realms) {
    const [url, foundBy] = makeIn(t, maker);
    t.equal(foundBy(realms), [true, true, true, true]);
    t.ok(t.blobwright.getBlobFromObjectURL(url + '#page=2'), 'the adapter finds it too');
  }
});

defineCase('url.registry/sees-a-revoke-in-any-frame', withFrames, async (t) => {
  const realms = [page(), realmOf(await addFrame(t)), realmOf(await addFrame(t))];
  for (const maker of realms) {
    for (const revoker of realms) {
      const [url, foundBy] = makeIn(t, maker);
      revoker.URL.revokeObjectURL(url + '#page=2');
      t.equal(foundBy(realms), [true, true, true], 'after a revoke with a fragment');
      revoker.URL.revokeObjectURL(url);
      t.equal(foundBy(realms), [false, false, false]);
    }
  }
});

defineCase('url.registry/forgets-the-urls-of-a-removed-frame', withFrames, async (t) => {
  const frame = await addFrame(t);
  const inner = await addFrame(t, realmOf(frame).document.body);
  const others = [page(), realmOf(await addFrame(t))];
  const made = [makeIn(t, realmOf(frame)), makeIn(t, realmOf(inner))];
  const [kept] = makeIn(t, page());
  for (const [, foundBy] of made) t.equal(foundBy(others), [true, true]);
  document.body.removeChild(frame);
  for (const [, foundBy] of made) t.equal(foundBy(others), [false, false]);
  t.ok(others[1]!.URL.getBlobFromObjectURL(kept), 'the URL of the page stays');
});

defineCase('url.registry/forgets-the-urls-of-a-page-that-was-left', withFrames, async (t) => {
  const frame = await addFrame(t);
  const [, oldFoundBy] = makeIn(t, realmOf(frame));
  t.equal(oldFoundBy([page()]), [true]);
  await navigate(t, frame);
  installIn(t, frame);
  const [, newFoundBy] = makeIn(t, realmOf(frame));
  t.equal(oldFoundBy([page(), realmOf(frame)]), [false, false]);
  t.equal(newFoundBy([page(), realmOf(frame)]), [true, true]);
});

defineCase('url.registry/lets-the-urls-of-a-page-that-was-left-end', withFrames, async (t) => {
  const frame = await addFrame(t);
  const [url] = makeIn(t, realmOf(frame));
  await navigate(t, frame);
  t.equal(await load(url), null);
});

defineCase('url.registry/looks-past-a-frame-of-another-origin', withFrames, async (t) => {
  const foreign = document.createElement('iframe');
  t.cleanUp(() => document.body.removeChild(foreign));
  await navigate(t, foreign, { parent: document.body, crossOrigin: true });
  const [url, foundBy] = makeIn(t, realmOf(await addFrame(t)));
  t.equal(foundBy([page()]), [true]);
  URL.revokeObjectURL(url);
  t.equal(foundBy([page()]), [false]);
});
