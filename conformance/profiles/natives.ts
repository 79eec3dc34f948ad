// Chromium's own functions, kept before a profile hides them. The traits build on these and on ES5.
export const { Blob, DOMException, File, ProgressEvent, Uint8Array, WeakMap } = self;
export const { createObjectURL, revokeObjectURL } = self.URL;
export const { slice } = Blob.prototype;
export const { isView } = ArrayBuffer;
export const atob = self.atob.bind(self);
export const click = self.HTMLElement?.prototype.click;
export const navigation: EventTarget | undefined = Reflect.get(self, 'navigation');

/** What a profile tells the harness, in a page that has one. */
export const harness: { surveyEngine(): void; noteDroppedDownload(): void } | undefined =
  Reflect.get(self, 'blobwrightHarness');

/** Says why something did nothing. It leads the message of a Playwright test that then fails. */
export function addClue(text: string): void {
  (Object(document).__blobwrightClues ??= []).push({ text });
}
