/** A head, a rule and the rows, with each cell padded to the width of its column. */
export function inColumns(head: string[], rows: string[][]): string[][] {
  // Markdown wants three dashes in a rule.
  const widths = head.map((title, column) =>
    rows.reduce((width, row) => Math.max(width, row[column]!.length), Math.max(3, title.length)),
  );
  const rule = widths.map((width) => '-'.repeat(width));
  return [head, rule, ...rows].map((row) =>
    row.map((cell, column) => cell.padEnd(widths[column]!)),
  );
}
