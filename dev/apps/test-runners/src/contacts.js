import { readText } from 'blobwright';
import { createElement as element, useState } from 'react';
import { exportCSV } from './export-csv.js';

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function openStore() {
  const opening = indexedDB.open('contacts');
  opening.onupgradeneeded = () => opening.result.createObjectStore('imports');
  const database = await resultOf(opening);
  return database.transaction('imports', 'readwrite').objectStore('imports');
}

async function upload(file) {
  const body = new FormData();
  body.append('list', file);
  const response = await fetch('/api/lists', { method: 'POST', body });
  return response.json();
}

/** Takes a list of names, uploads it, keeps it for offline use and exports it as a table. */
export function Contacts() {
  const [status, setStatus] = useState('No list yet');

  async function onChange({ target }) {
    const [file] = target.files;
    const { id } = await upload(file);
    await resultOf((await openStore()).put({ id, file }, 'last'));
    setStatus(`Uploaded as ${id}`);
  }

  async function onExport() {
    const { file } = await resultOf((await openStore()).get('last'));
    const names = (await readText(file)).split('\n');
    const rows = names.map((name, index) => [index + 1, name]);
    exportCSV(rows, file.name.replace(/\.txt$/, '.csv'));
  }

  return element(
    'section',
    null,
    element('input', { type: 'file', 'aria-label': 'List', onChange }),
    element('p', null, status),
    element('button', { onClick: onExport }, 'Export'),
  );
}
