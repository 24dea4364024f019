// Shows the answer of a check. All text goes in as text nodes, and never as HTML.

const MAX_CHARACTERS = 50_000;

const byId = (id) => document.getElementById(id);

function shorten(text, limit) {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit)}\n… ${text.length - limit} more characters`;
}

function span(text, className) {
  return Object.assign(document.createElement('span'), { textContent: text, className });
}

const placeholder = (text) => [span(text, 'placeholder')];

/** `annotate` starts each wrong line with `>`. */
const annotatedLines = (text) =>
  shorten(text, MAX_CHARACTERS)
    .split('\n')
    .map((line) => span(`${line}\n`, line.startsWith('>') ? 'line wrong' : 'line'));

function viewOf({ problem, output, annotated, issues, mayHaveMore, error }) {
  if (problem) {
    const nothing = () => placeholder('Nothing was checked.');
    return { state: 'problem', ...problem, annotated: nothing(), output: nothing() };
  }
  if (!issues) {
    return {
      state: 'valid',
      title: 'Valid',
      detail: 'The data matches the template.',
      annotated: placeholder('There is nothing to mark.'),
      output: [shorten(output, MAX_CHARACTERS)],
    };
  }
  const count = `${mayHaveMore ? 'at least ' : ''}${issues.length}`;
  return {
    state: 'invalid',
    title: 'Invalid',
    detail: `Found ${count} ${issues.length === 1 ? 'issue' : 'issues'} in the data.`,
    annotated: annotatedLines(annotated),
    output: [
      ...placeholder('No output: parse throws a ValidationError:\n\n'),
      shorten(error, MAX_CHARACTERS),
    ],
  };
}

/** Marks the results as those of earlier text. */
export function showPending() {
  byId('verdict').setAttribute('aria-busy', true);
}

export function showResults(answer) {
  const { state, title, detail, annotated, output } = viewOf(answer);
  byId('verdict').className = state;
  byId('verdict-title').textContent = title;
  byId('verdict-detail').textContent = shorten(detail, 1000);
  byId('annotated').replaceChildren(...annotated);
  byId('output').replaceChildren(...output);
  byId('verdict').setAttribute('aria-busy', false);
}

/** Writes the line below a card's buttons. */
export function showNote(card, text, className = '') {
  byId(`${card}-note`).replaceChildren(...(text ? [span(shorten(text, 1000), className)] : []));
}

export function showProblem(card, { title, detail }) {
  showNote(card, `${title}. ${detail}`, 'problem');
}
