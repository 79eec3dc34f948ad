import { standIns } from './stand-ins.js';
import 'blobwright/testing';

test('a stand-in File is constructed as before', () => {
  const file = new File(['hi'], 'a.txt', { lastModified: 5 });
  expect(file).toBeInstanceOf(standIns.File);
  expect([file.name, file.lastModified, file.size]).toEqual(['a.txt', 5, 2]);
});

test('a stand-in FileReader calls its own handler', () => {
  const results = [];
  const reader = new FileReader();
  reader.onloadend = () => results.push(reader.result);
  reader.readAsText(new Blob(['hi']));
  expect(results).toEqual(['canned']);
});

test('a stand-in DataTransfer is kept', () => {
  expect(DataTransfer).toBe(standIns.DataTransfer);
});
