// The scripts of this folder run inside Firefox, with the privileges of its own interface.

/** One of Firefox's own objects, for which there are no published types. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Gecko = any;

export const { BrowsingContext, Cc, ChromeUtils, Ci, Cr, Cu, Services } = globalThis as Gecko;

export const major = parseInt(Services.appinfo.version);

/** BiDi commands by name. */
export type Commands = Record<string, (params: Gecko) => unknown>;

export function observe(topic: string, observer: (subject: Gecko, data: string) => void): void {
  Services.obs.addObserver(
    (subject: Gecko, _: string, data: string) => observer(subject, data),
    topic,
  );
}

/** One of Firefox's modules, each of which exports an object of its own name. */
export function load(folder: string, name: string): Gecko {
  return ChromeUtils.importESModule(`${folder}/${name}.sys.mjs`)[name];
}
