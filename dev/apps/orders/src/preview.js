export function showPreview(file, parent) {
  const url = URL.createObjectURL(file);
  const image = parent.appendChild(document.createElement('img'));
  image.alt = 'The receipt';
  image.onload = image.onerror = ({ type }) => {
    URL.revokeObjectURL(url);
    image.className = type === 'load' ? 'preview' : 'preview broken';
  };
  image.src = url;
}
