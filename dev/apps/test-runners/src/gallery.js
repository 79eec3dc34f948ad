import { createElement as element } from 'react';
import { useDropzone } from 'react-dropzone';

/** A drop zone for pictures, which lists what it took and what it turned down. */
export function Gallery(options) {
  const { getRootProps, getInputProps, acceptedFiles, fileRejections, isDragActive } = useDropzone({
    accept: { 'image/png': ['.png'] },
    ...options,
  });
  const lines = [
    ...acceptedFiles.map(({ path, size }) => `${path}: ${size} bytes`),
    ...fileRejections.map(({ file }) => `${file.name}: no picture`),
  ];
  return element(
    'div',
    getRootProps(),
    element('input', getInputProps()),
    element('p', null, isDragActive ? 'Let go' : 'Add pictures'),
    element('output', null, lines.join('; ')),
  );
}
