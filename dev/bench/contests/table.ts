const NAMES = [
  'Zoë Müller',
  'Aiko Tanaka',
  'Ivan Petrov',
  'Ann Lee',
  'José Ortega',
  'Li Wei',
  'Omar Aziz',
];
const STATES = ['paid', 'open', 'overdue', 'refunded'];

/** A row of about 55 bytes that compresses as an export of orders does, the same in each run. */
export function rowOf(index: number): string {
  const hash = Math.imul(index ^ (index >>> 7), 0x9e3779b1) >>> 0;
  const date = `2026-${10 + (hash % 3)}-${10 + (hash % 19)}`;
  const amount = ((hash >>> 9) % 100_000) / 100;
  return [index, date, NAMES[hash % 7], `SKU-${hash % 9973}`, amount, STATES[hash >>> 30]].join();
}

/** Rows, from the one numbered `first` on, until they have `size` characters. */
export function tableOf(size: number, first: number): string {
  const rows: string[] = [];
  for (let length = 0; length < size; length += rows.at(-1)!.length)
    rows.push(rowOf(first + rows.length) + '\n');
  return rows.join('');
}
