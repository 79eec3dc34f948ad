import { saveAs } from 'file-saver';

export function exportCSV(rows, name) {
  const text = rows.map((row) => `${row.join(',')}\r\n`).join('');
  saveAs(new Blob([text], { type: 'text/csv' }), name);
}
