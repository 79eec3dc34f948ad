/** The grid's filters. All else works where a CI system forbids scripts. */
export const SCRIPT = `
const form = document.querySelector('form');
const { text, show, engine, count } = form.elements;
const grid = document.querySelector('.grid');
const cases = [...grid.querySelectorAll('[data-case]')];

function filter() {
  const words = text.value.toLowerCase().split(/\\s+/);
  const column = engine.selectedIndex;
  let section;
  for (const body of grid.tBodies) {
    if (!body.dataset.case) {
      section = body;
      section.hidden = true;
      continue;
    }
    const id = body.dataset.case.toLowerCase();
    const row = body.rows[0];
    const hasResult = column ? row.cells[column].matches(show.value) : row.querySelector(show.value);
    body.hidden = !hasResult || !words.every((word) => id.includes(word));
    if (!body.hidden) section.hidden = false;
  }
  count.value = cases.filter((body) => !body.hidden).length + ' of ' + cases.length + ' shown';
}

form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
grid.addEventListener('click', ({ target }) => {
  const details = target.matches('td') && target.parentNode.querySelector('details');
  if (details) details.open = !details.open;
});
form.hidden = false;
filter();
`;
