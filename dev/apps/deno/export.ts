// Reads a table, and writes it to the current folder in three forms.
import 'blobwright/auto';
import { getBlobFromObjectURL, readLines, save, validateFile } from 'blobwright';
import { detectEncoding } from 'blobwright/detect-encoding';
import { saveZip } from 'blobwright/zip';

const [path] = Deno.args;
const table = new File([await Deno.readFile(path)], path);
await validateFile(table, { accept: 'text/csv' });

const rows: string[] = [];
for await (const line of readLines(table)) rows.push(line);

const fallback = (blob: Blob, name: string) => Deno.writeFile(name, blob.stream());
const { via } = await save(rows.join('\r\n'), 'excel.csv', { encoding: 'shift_jis', fallback });
await save(table, 'copy.csv', { to: (await Deno.create('copy.csv')).writable });
await saveZip([{ name: 'table.csv', data: table }], 'table.zip', { fallback });

const reader = new FileReader();
await new Promise((loaded) => {
  reader.onload = loaded;
  reader.readAsText(new Blob([new Uint8Array([0xe9])], { type: 'text/plain;charset=latin1' }));
});

console.log(
  JSON.stringify({
    rows: rows.length,
    via,
    encoding: await detectEncoding(new Blob([await Deno.readFile('excel.csv')])),
    isRegistered: getBlobFromObjectURL(URL.createObjectURL(table)) === table,
    latin1: reader.result,
    withoutFallback: await save('a', 'a.txt').catch((error) => error.name),
  }),
);
