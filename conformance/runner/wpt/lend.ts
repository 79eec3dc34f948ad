import { utf8 } from '../../cases/kit/read-back.ts';

const LONE_SURROGATE = /([\ud800-\udbff][\udc00-\udfff])|[\ud800-\udfff]/g;

/** As much of TextEncoder as the tests use to write down the bytes that they expect. */
class Encoder {
  encode(text = ''): Uint8Array {
    return new Uint8Array(utf8(text.replace(LONE_SURROGATE, (_unit, pair) => pair || '\ufffd')));
  }
}

/** Gives a scope the tools that the tests take for granted, where it lacks them. */
export function lendTools(scope: Record<string, unknown>): void {
  const tools: Record<string, unknown> = {
    self: scope,
    globalThis: scope,
    TextEncoder: Encoder,
    ...(scope.blobwrightSpares as object | undefined),
  };
  for (const name of Object.keys(tools)) scope[name] ??= tools[name];
  // The tests take bytes of another realm, as happy-dom's encoder gives, for no bytes.
  const encoder = new (scope.TextEncoder as typeof Encoder)();
  if (scope.Uint8Array && !(encoder.encode() instanceof Uint8Array)) scope.TextEncoder = Encoder;
  // testharness.js climbs to the top window, and happy-dom's first step is to one that it has closed.
  if (scope.parent && !Object(scope.parent).parent) scope.parent = scope;
  // A server of web-platform-tests defines this for each `.any.js` file.
  scope.GLOBAL = {
    isWindow: () => !!scope.document,
    isWorker: () => false,
    isShadowRealm: () => false,
  };
}
