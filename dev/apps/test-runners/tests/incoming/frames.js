import { getBlobFromObjectURL, listObjectURLs } from 'blobwright';
import { dueTimers, testExcept } from '../support.js';

const isListed = (url) => listObjectURLs().some((live) => live.url === url);
const addFrame = ({ document }) => document.body.appendChild(document.createElement('iframe'));
const testFrames = testExcept({ 'vitest-happy-dom': 'Vitest turns frames off in happy-dom' });

testFrames(
  "a URL made with a frame's URL is found and listed, until either side revokes it",
  () => {
    const frame = addFrame(addFrame(window).contentWindow).contentDocument.defaultView;
    for (const revoker of [frame, window]) {
      const blob = new frame.Blob(['a']);
      const url = frame.URL.createObjectURL(blob);
      expect([getBlobFromObjectURL(url) === blob, isListed(url)]).toEqual([true, true]);
      revoker.URL.revokeObjectURL(url);
      expect([getBlobFromObjectURL(url), isListed(url)]).toEqual([undefined, false]);
    }
  },
);

testFrames("a frame's URL is no leak once the frame is gone", async () => {
  const element = addFrame(window);
  const { URL, Blob } = element.contentWindow;
  const url = URL.createObjectURL(new Blob([]));
  element.remove();
  await dueTimers();
  expect(isListed(url)).toBe(false);
});
