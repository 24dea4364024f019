// The buttons that write a template or a JSON Schema.
import { json } from '@codemirror/lang-json';
import { EditorState } from '@codemirror/state';
import { Editor } from './editor.mjs';
import { showNote, showProblem } from './results.mjs';
import { SAMPLE_JSON_SCHEMA } from './samples.mjs';
import { toScript } from './script.mjs';

const byId = (id) => document.getElementById(id);
const onClick = (id, listener) => byId(id).addEventListener('click', listener);

/** Every edit must cancel `runner`, so that no conversion replaces text that is newer than it. */
export function setUpConversions({ template, data, runner }) {
  /** Runs a task, and shows its progress or its problem in a card. */
  function convert(card, task, input, onResult) {
    showNote('template', '');
    showNote(card, 'Working…');
    runner.run(task, input, (answer) => {
      showNote(card, '');
      if (answer.problem) showProblem(card, answer.problem);
      else onResult(answer);
    });
  }

  function replaceTemplate(source, how) {
    template.replace(source.trimEnd());
    showNote('template', `${how} Undo brings back your template.`);
  }

  onClick('infer', () =>
    convert('template', 'infer', { data: data.text }, ({ source }) =>
      replaceTemplate(source, 'Inferred from the data.'),
    ),
  );

  const cancelImport = () => {
    runner.cancel();
    showNote('import', '');
  };
  const imported = new Editor(byId('import'), {
    text: SAMPLE_JSON_SCHEMA,
    extensions: json(),
    onChange: cancelImport,
  });
  onClick('open-import', () => {
    runner.cancel();
    showNote('template', '');
    byId('import').showModal();
    imported.view.focus();
  });
  byId('import').addEventListener('close', cancelImport);
  onClick('convert', () =>
    convert('import', 'fromJSONSchema', { jsonSchema: imported.text }, ({ source }) => {
      byId('import').close();
      replaceTemplate(source, 'Converted from JSON Schema.');
    }),
  );

  const exported = new Editor(byId('export'), {
    extensions: [json(), EditorState.readOnly.of(true)],
  });
  onClick('open-export', () =>
    convert('template', 'toJSONSchema', { script: toScript(template.text) }, (answer) => {
      exported.replace(answer.jsonSchema);
      if (answer.warning) showProblem('export', answer.warning);
      else showNote('export', '');
      byId('export').showModal();
      byId('copy').focus();
    }),
  );
  onClick('copy', async () => {
    try {
      await navigator.clipboard.writeText(exported.text);
      showNote('export', 'Copied.');
    } catch {
      showNote('export', 'The browser refused. Select the text and copy it yourself.', 'problem');
    }
  });

  for (const dialog of document.querySelectorAll('dialog'))
    dialog.querySelector('.close').addEventListener('click', () => dialog.close());
}
