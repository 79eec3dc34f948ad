import type { Scope } from '../../../adapters/platform/scope.ts';
import { isBlob } from '../../../adapters/platform/values.ts';
import { standInFor, type Resource, type StandIn, type URLServer } from './server.ts';

/** Revokes the stand-in URL of an audio or video element once that is garbage-collected. */
let dropped: FinalizationRegistry<StandIn> | undefined;

const isPlayer = (node: Node | null): node is HTMLMediaElement => !!node && 'canPlayType' in node;

/** Tracks one element while it loads one URL from a `URLServer`. */
export class ElementLoad {
  readonly url: string;
  /** The URL that was really set on the element; undefined until the server has answered. */
  given: string | undefined;
  private readonly scope: Scope;
  private readonly element: Element;
  private standIn: StandIn | undefined;
  private stream: MediaStream | undefined;
  private ended = false;
  private waiting: (() => void)[] = [];

  constructor(scope: Scope, element: Element, url: string) {
    this.scope = scope;
    this.element = element;
    this.url = url;
  }

  start(server: URLServer, write: (url: string) => void): void {
    const { element } = this;
    let isLate = false;
    server.open(this.url, (resource) => {
      if (this.ended) return;
      const wasPlaying = isLate && isPlayer(element) && !element.paused;
      write((this.given = this.prepare(resource)));
      if (wasPlaying) element.play()?.then(undefined, () => 'the error event tells');
      // A media element reads its `<source>` children only when it starts to load, so restart it.
      if (isLate && isPlayer(element.parentNode)) element.parentNode.load();
      this.wake();
    });
    isLate = true;
    // While we wait, clear the old source. Otherwise `play()` would replay the previous track.
    if (!this.given && isPlayer(element) && element.hasAttribute('src')) {
      element.removeAttribute('src');
      element.load();
    }
  }

  /** Calls back once the stand-in URL is set, or the element has been given a different URL. */
  whenGiven(callback: () => void): void {
    if (this.given) callback();
    else this.waiting.push(callback);
  }

  end(): void {
    const player = this.element as HTMLMediaElement;
    this.ended = true;
    this.standIn?.release();
    if (this.stream && player.srcObject === this.stream) player.srcObject = null;
    this.wake();
  }

  private wake(): void {
    for (const callback of this.waiting.splice(0, this.waiting.length)) callback();
  }

  private prepare(resource: Resource | undefined): string {
    const { element, scope } = this;
    const player = [element, element.parentNode].filter(isPlayer)[0];
    if (resource && !isBlob(resource, scope) && player) {
      player.srcObject = this.stream = resource;
      return this.url;
    }

    const standIn = (this.standIn = standInFor(scope, this.url, resource));
    if (isPlayer(element) || element.localName === 'source') {
      // Don't revoke on `load`: a media element fetches its URL again whenever it seeks.
      if (typeof FinalizationRegistry === 'function') {
        (dropped ||= new FinalizationRegistry(({ release }) => release())).register(
          element,
          standIn,
        );
      }
    } else {
      element.addEventListener('load', standIn.release, false);
    }
    element.addEventListener('error', standIn.release, false);
    return standIn.url;
  }
}
