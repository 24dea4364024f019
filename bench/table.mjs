const format = (cell) =>
  cell.toLocaleString('en', { maximumFractionDigits: cell < 10 ? 2 : cell < 100 ? 1 : 0 });

const printRow = (cells) => console.log(`| ${cells.map(format).join(' | ')} |`);

/** Prints a Markdown table whose first column names the rows. */
export function printTable(title, headings, rows) {
  console.log(`\n### ${title}\n`);
  [headings, headings.map((_, index) => (index ? '--:' : '---')), ...rows].forEach(printRow);
}
