import Papa from 'papaparse';
import { element } from './dom.ts';
import type { TextDocument } from './documents.ts';

/** The first rows of a CSV document as a table; `undefined` for other text. */
export function tableOf({ path, text }: TextDocument, maxRows = Infinity): HTMLElement | undefined {
  if (!/\.[ct]sv$/i.test(path)) return undefined;
  const { data, errors } = Papa.parse<string[]>(text, { skipEmptyLines: true });
  const table = element('table');
  for (const [index, row] of data.slice(0, maxRows).entries()) {
    table.append(element('tr', ...row.map((cell) => element(index ? 'td' : 'th', cell))));
  }
  const fault = errors.find(({ type }) => type === 'Quotes');
  if (fault) table.createCaption().append(`Row ${fault.row! + 1}: ${fault.message}. `);
  if (data.length > maxRows) table.createCaption().append(`${maxRows} of ${data.length} rows.`);
  return table;
}
