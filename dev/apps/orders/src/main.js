import { readFile, saveFile } from './files.js';

const app = document.getElementById('app');
let orders = [['1', '9.50']];

function exportOrders() {
  const csv = [['id', 'total'], ...orders].map((row) => `${row.join(',')}\r\n`).join('');
  return saveFile(csv, 'orders.csv');
}

async function importOrders({ target }) {
  const lines = (await readFile(target.files[0])).trim().split(/\r?\n/);
  orders = lines.slice(1).map((line) => line.split(','));
  const status = app.appendChild(document.createElement('p'));
  status.id = 'status';
  status.textContent = `Imported ${orders.map(([id]) => id).join(' and ')}`;
}

app.innerHTML = `
  <h1>Orders</h1>
  <p><button id="export">Export</button></p>
  <p><label>Import <input id="import" type="file" accept=".csv"></label></p>
  <p><label>Receipt <input id="receipt" type="file" accept="image/*"></label></p>`;
document.getElementById('export').onclick = exportOrders;
document.getElementById('import').onchange = importOrders;
document.getElementById('receipt').onchange = async ({ target }) => {
  const { showPreview } = await import('./preview.js');
  showPreview(target.files[0], app);
};
