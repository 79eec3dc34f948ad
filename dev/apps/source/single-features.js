// An import that binds no name must survive tree shaking, and bring no more than it names.
import 'blobwright/features/file.constructor';
import 'blobwright/registry';
import { report } from './report.js';

var file = new File(['a'], 'a.txt');

report({
  name: file.name,
  lookedUp: URL.getFromObjectURL(URL.createObjectURL(file)) === file,
  text: typeof file.text,
});
