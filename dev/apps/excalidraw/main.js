import { Excalidraw } from '@excalidraw/excalidraw';
import '@excalidraw/excalidraw/index.css';
import { chooseFiles } from 'blobwright/testing';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

// Without this, Excalidraw gets its fonts from a CDN.
window.EXCALIDRAW_ASSET_PATH = location.origin;
window.chooseFiles = chooseFiles;

const excalidrawAPI = (api) => (window.api = api);
createRoot(document.querySelector('main')).render(
  createElement(Excalidraw, { excalidrawAPI, handleKeyboardGlobally: true }),
);
