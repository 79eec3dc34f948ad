import { inColumns } from './columns.ts';

/** A Markdown table, padded so that it also reads well as plain text. Cells are Markdown already. */
export function markdownTable(head: string[], rows: string[][]): string {
  return inColumns(head, rows)
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}
