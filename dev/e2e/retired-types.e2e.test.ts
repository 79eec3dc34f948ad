import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const USES = `
  const blob: Blob = new MSBlobBuilder().getBlob().webkitSlice(1);
  const accepted: boolean = navigator.msSaveBlob(blob, 'a.txt');
  saveAs(blob, 'a.txt').onwriteend = (event) => event.target.readyState;
  window.requestFileSystem(TEMPORARY, 0, ({ root }) =>
    root.getFile('a', {}, (entry) => entry.file((file) => file.lastModifiedDate.getTime()),
      (error) => error.code === FileError.NOT_FOUND_ERR));`;

/** The errors of a module in a user's strict project, which finds the package through its manifest. */
function errorsIn(name, source) {
  const path = resolve(name);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (resolve(file) === path ? source : readFile(file));
  return ts
    .getPreEmitDiagnostics(ts.createProgram([path], options, host))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test.each(['use.mts', 'use.cts'])(
  'importing the built entry types the retired names in %s',
  (name) => {
    expect(errorsIn(name, `import 'blobwright/retired';${USES}`)).toEqual([]);
  },
);

test('no other entry declares them', () => {
  const imports = "import 'blobwright'; import 'blobwright/auto'; import 'blobwright/polyfills';";
  expect(errorsIn('use.mts', imports + USES)).toContain(
    "Property 'msSaveBlob' does not exist on type 'Navigator'.",
  );
});
