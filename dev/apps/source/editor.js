// An app that supports old browsers. Its own syntax is ES5, so that only ours is on trial.
import 'blobwright/es5';
import { getBlobFromObjectURL, readText, save } from 'blobwright';
import { detectEncoding } from 'blobwright/detect-encoding';
import { saveZip } from 'blobwright/zip';
import FileSaver, { saveAs } from 'file-saver';
import requiredSaveAs from './required-alias.cjs';
import { report } from './report.js';

var file = new File(['Grüße'], 'note.txt');
var french = 'Le café de la gare est fermé, et les élèves sont déjà partis à la rivière.';
var inLatin1 = new Uint8Array(
  french.split('').map(function (letter) {
    return letter.charCodeAt(0);
  })
);

function read() {
  return Promise.all([file.text(), readText(file), detectEncoding(new Blob([inLatin1]))]).then(
    function (results) {
      return {
        name: file.name,
        texts: results.slice(0, 2),
        encoding: results[2],
        lookedUp: getBlobFromObjectURL(URL.createObjectURL(file)) === file,
        aliases: [typeof FileSaver, typeof FileSaver.saveAs, typeof requiredSaveAs],
      };
    }
  );
}

function saveAll() {
  saveAs(file, 'imported.txt');
  requiredSaveAs(file, 'required.txt');
  return Promise.all([save(file.stream(), 'streamed.txt'), saveZip(new Set([file]), 'notes.zip')]);
}

(location.search === '?save' ? saveAll() : read()).then(report, function (error) {
  report({ error: error.message + '\n' + error.stack });
});
