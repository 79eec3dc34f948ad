import { defineCase } from 'blobwright/conformance';
import { PIXEL } from './samples.ts';

defineCase('orders/exports-a-csv', { page: '/orders', needs: ['downloads'] }, async (t) => {
  await t.host.click(await t.find('#export'));
  const [file] = await t.host.downloads(1, { text: true });
  t.equal(file, { name: 'orders.csv', text: 'id,total\r\n1,9.50\r\n' });
});

defineCase('orders/imports-a-csv', { page: '/orders' }, async (t) => {
  const file = { name: 'new.csv', bytes: 'id,total\nÄ7,1.00\nÖ8,2.00\n' };
  await t.host.upload(await t.find('#import'), [file]);
  t.equal((await t.find('#status')).textContent, 'Imported Ä7 and Ö8');
});

defineCase('orders/previews-a-receipt', { page: '/orders', needs: ['rendering'] }, async (t) => {
  await t.host.upload(await t.find('#receipt'), [{ name: 'receipt.gif', bytes: PIXEL }]);
  t.equal((await t.find('.preview')).className, 'preview', 'The receipt is not shown');
  t.equal(t.objectURLs(), [], 'An object URL has leaked');
});
