// These load without `blobwright/es5`, and so without a Promise.
import 'blobwright/auto';
import 'blobwright/retired';
import { install } from 'blobwright/polyfills';
import { captureDownloads } from 'blobwright/testing';
import { report } from './report.js';

var builder = new MSBlobBuilder();
builder.append('Grüße');

var reader = new FileReader();
reader.onload = function () {
  report({
    text: reader.result,
    // `auto` leaves this one feature to `blobwright/es5`.
    leftToPatch: install({ except: ['blob.xhr'] }).patched,
    testing: typeof captureDownloads,
  });
};
reader.readAsText(builder.getBlob());
