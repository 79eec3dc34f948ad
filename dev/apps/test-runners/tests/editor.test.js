// TinyMCE, unchanged. It needs layout, so this runs only in real browsers.
import { dropFiles, pasteFiles } from 'blobwright/testing';
import tinymce from 'tinymce';
import 'tinymce/icons/default';
import 'tinymce/models/dom';
import 'tinymce/themes/silver';
import { afterTest } from './support.js';

test.each([pasteFiles, dropFiles])('TinyMCE inserts a picture from %o', async (give) => {
  const target = document.body.appendChild(document.createElement('textarea'));
  const [editor] = await tinymce.init({ target, skin: false, content_css: false });
  afterTest(() => editor.remove());
  editor.focus();
  const png = await new Promise((made) => document.createElement('canvas').toBlob(made));
  await give(editor.getBody(), new File([png], 'image.png', { type: 'image/png' }));
  await expect.poll(() => editor.getBody().querySelector('img')?.naturalWidth).toBe(300);
});
