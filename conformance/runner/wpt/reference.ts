// A reference test passes if it looks like its reference page. A script cannot take screenshots, so
// this compares what it can read: the text, the box of each element, and the pixels of each image.
// https://web-platform-tests.org/writing-tests/reftests.html

interface TestHarness {
  promise_test(body: () => Promise<unknown>, name: string): void;
  assert_array_equals(actual: unknown[], expected: unknown[]): void;
}

/** Loads a page in a frame, and waits until it no longer asks to delay the comparison. */
function loadPage(url: string): Promise<Document> {
  const frame = document.createElement('iframe');
  return new Promise((resolve) => {
    function poll(): void {
      const page = frame.contentDocument!;
      if (/\breftest-wait\b/.test(page.documentElement.className)) setTimeout(poll, 10);
      else resolve(page);
    }
    frame.onload = poll;
    frame.src = url;
    document.documentElement.appendChild(frame);
  });
}

function pixelsOf(image: HTMLImageElement): string {
  const canvas = document.createElement('canvas');
  canvas.width = image.width;
  canvas.height = image.height;
  canvas.getContext('2d')!.drawImage(image, 0, 0);
  return canvas.toDataURL();
}

function appearanceOf({ body }: Document): string[] {
  const lines = [body.innerText];
  const elements = body.getElementsByTagName('*');
  for (let index = 0; index < elements.length; index++) {
    const element = elements[index]!;
    const { left, top, width, height } = element.getBoundingClientRect();
    if (!width || !height) continue;
    lines.push(`${element.tagName} of ${width}x${height} at ${left},${top}`);
    if (element.tagName === 'IMG') lines.push(pixelsOf(element as HTMLImageElement));
  }
  return lines;
}

/** Defines the one subtest of a reference test. */
export function testReference(testURL: string, referenceURL: string): void {
  const harness = self as unknown as TestHarness;
  const look = (url: string): Promise<string[]> => loadPage(url).then(appearanceOf);
  harness.promise_test(
    () =>
      Promise.all([look(testURL), look(referenceURL)]).then(([actual, expected]) =>
        harness.assert_array_equals(actual, expected),
      ),
    'looks like its reference',
  );
}
