import type * as Polyfills from 'blobwright/polyfills';
import { blankFrame, type Contest } from './contest.ts';

type FrameScope = Window & { polyfills: typeof Polyfills; '__core-js_shared__'?: object };

/** Each turn has a new frame, as a page load would: `install()` runs cold. */
export async function installCold(): Promise<Contest<unknown>> {
  const [ours, coreJS] = await Promise.all(
    ['polyfills.js', 'core-js.js'].map(async (name) => (await fetch(name)).text()),
  );
  let frame: HTMLIFrameElement | undefined;
  let scope: FrameScope;
  let turn = 0;

  function load(source: string | undefined): void {
    const script = scope.document.createElement('script');
    // The comment makes it a source that the engine has not compiled before.
    script.text = `${source}\n// ${turn++}`;
    scope.document.head.appendChild(script);
  }

  return {
    setUp() {
      frame?.remove();
      frame = blankFrame();
      scope = frame.contentWindow as FrameScope;
      load(ours);
    },
    contenders: {
      ours: () => scope.polyfills.install().patched.includes('url.registry'),
      'core-js': () => {
        load(coreJS);
        return scope['__core-js_shared__'];
      },
    },
    isRight: Boolean,
  };
}
