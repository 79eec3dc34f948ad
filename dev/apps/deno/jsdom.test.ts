import assert from 'node:assert/strict';
import { captureDownloads, chooseFiles } from 'blobwright/testing';
import { JSDOM } from 'jsdom';

const PAGE = `<input type="file"><a download="copy.txt"></a><script>
  const [input, link] = document.body.children;
  input.onchange = () => {
    link.href = URL.createObjectURL(input.files[0]);
    link.click();
  };
</script>`;

Deno.test("a page's script gets a file and downloads it", async () => {
  const { window } = new JSDOM(PAGE, { runScripts: 'dangerously', url: 'http://localhost/' });
  using downloads = captureDownloads({ scope: window });
  chooseFiles(new window.File(['Zoë'], 'a.txt'), { scope: window });
  window.document.querySelector('input').click();
  const file = await downloads.next();
  assert.deepEqual([file.name, await file.text()], ['copy.txt', 'Zoë']);
});
