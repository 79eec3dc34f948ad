import { defineCase } from 'blobwright/conformance';

const ABC = [97, 98, 99];

defineCase('field/saves-typed-arrays', { needs: ['downloads'] }, async (t) => {
  t.blobwright.saveAs(new Blob([new Uint8Array(ABC)]), 'a.bin');
  t.equal((await t.host.downloads(1))[0].bytes, ABC);
});

defineCase('field/converts-base64', {}, async (t) => {
  const blob = t.blobwright.base64ToBlob('YWJj');
  t.equal(
    [blob.size, await blob.text(), await t.blobwright.blobToBase64(blob)],
    [3, 'abc', 'YWJj'],
  );
});

defineCase('field/sends-bytes-or-throws', {}, async (t) => {
  const body = new Blob(['abc']);
  const sends = {
    fetch: (url) => fetch(url, { method: 'POST', body }),
    Request: (url) => fetch(new Request(url, { method: 'POST', body })),
    Response: async (url) => fetch(url, { method: 'POST', body: await new Response(body).text() }),
    XMLHttpRequest: (url) =>
      new Promise((onloadend) => {
        const request = Object.assign(new XMLHttpRequest(), { onloadend });
        request.open('POST', url);
        request.send(body);
      }),
  };
  for (const name of Object.keys(sends).filter((one) => one in t.scope)) {
    const url = await t.host.route({});
    try {
      await sends[name](url);
    } catch (error) {
      t.equal([error.name, await t.host.requests(url)], ['NotSupportedError', []], name);
      continue;
    }
    t.equal((await t.host.requests(url))[0].body, ABC, name);
  }
  const url = await t.host.route({});
  t.throws(() => navigator.sendBeacon(url, body), 'NotSupportedError', 'sendBeacon');
});

defineCase('field/reads-a-utf-16-export', {}, async (t) => {
  const file = new File([new Uint8Array([255, 254, 97, 0, 9, 0, 98, 0])], 'export.csv');
  t.equal(await file.text(), 'a\tb');
});

defineCase('field/reads-a-mislabelled-file', {}, async (t) => {
  const reader = new FileReader();
  reader.readAsText(new Blob(['é'], { type: 'text/csv;charset=windows-1252' }));
  await new Promise((resolve) => (reader.onloadend = resolve));
  t.equal(reader.result, 'é');
});
