import { json } from '@codemirror/lang-json';
import { setUpConversions } from './conversions.mjs';
import { loadDraft, saveDraft } from './draft.mjs';
import { Editor } from './editor.mjs';
import { showNote, showPending, showResults } from './results.mjs';
import { Runner } from './runner.mjs';
import { SAMPLES } from './samples.mjs';
import { toScript } from './script.mjs';
import { templateLanguage } from './template-language.mjs';
import { underline, underlines } from './underlines.mjs';

const TYPING_PAUSE_MS = 150;

const checks = new Runner();
const conversions = new Runner();
let pause;

const initial = loadDraft() ?? SAMPLES[0];
const template = new Editor(document.getElementById('template'), {
  text: initial.template,
  extensions: templateLanguage(initial.template),
  onChange,
});
const data = new Editor(document.getElementById('data'), {
  text: initial.data,
  extensions: [json(), underlines],
  onChange,
});

const isShown = (sample) => sample.template === template.text && sample.data === data.text;

const sampleButtons = SAMPLES.map((sample) => {
  const button = Object.assign(document.createElement('button'), { textContent: sample.name });
  button.addEventListener('click', () => {
    const wasEdited = !SAMPLES.some(isShown);
    conversions.cancel();
    template.replace(sample.template);
    data.replace(sample.data);
    showNote('template', wasEdited ? 'Undo in each editor brings back your text.' : '');
  });
  return button;
});

function check() {
  saveDraft({ template: template.text, data: data.text });
  sampleButtons.forEach((button, at) => button.setAttribute('aria-current', isShown(SAMPLES[at])));
  checks.run('check', { script: toScript(template.text), data: data.text }, (answer) => {
    template.setInvalid(answer.problem?.source === 'template');
    data.setInvalid(answer.problem?.source === 'data');
    underline(data.view, answer.issues ?? []);
    showResults(answer);
  });
}

/** Whatever is running was asked about earlier text. */
function onChange() {
  checks.cancel();
  conversions.cancel();
  showNote('template', '');
  showPending();
  clearTimeout(pause);
  pause = setTimeout(check, TYPING_PAUSE_MS);
}

document.getElementById('samples').append(...sampleButtons);
setUpConversions({ template, data, runner: conversions });
showPending();
check();
