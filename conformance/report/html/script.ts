/** The page's filter. All else works where a CI system forbids scripts. */
export const SCRIPT = `
const form = document.querySelector('form');
const cases = [...document.querySelectorAll('[data-case]')];

function filter() {
  const words = form.elements.text.value.toLowerCase().split(/\\s+/);
  const wanted = form.elements.show.value;
  for (const rows of cases) {
    const id = rows.dataset.case.toLowerCase();
    rows.hidden = !words.every((word) => id.includes(word)) || !rows.querySelector(wanted);
  }
  const shown = cases.filter((rows) => !rows.hidden).length;
  form.elements.count.value = shown + ' of ' + cases.length + ' shown';
}

form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
document.querySelector('table').addEventListener('click', ({ target }) => {
  const details = target.matches('td') && target.parentNode.querySelector('details');
  if (details) details.open = !details.open;
});
form.hidden = false;
filter();
`;
