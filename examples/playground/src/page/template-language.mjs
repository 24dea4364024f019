/* global EXPORTED_NAMES */
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { syntaxTree } from '@codemirror/language';
import { Compartment, EditorState } from '@codemirror/state';

const NAMES = ['String', 'Number', 'Boolean', 'Date', 'Array', ...EXPORTED_NAMES];
const options = NAMES.filter((name) => /^[A-Z]/.test(name)).map((label) => ({ label }));

/** Offers the helpers after a capital letter, but not within a key, a string or a comment. */
function completeName({ state, pos }) {
  const { name, from } = syntaxTree(state).resolveInner(pos, -1);
  return name === 'VariableName' && /[A-Z]/.test(state.sliceDoc(from, from + 1))
    ? { from, options, validFor: /^\w*$/ }
    : null;
}

const expressionLanguage = javascriptLanguage.configure({ top: 'SingleExpression' });

/** As a script, text that starts with a brace would be coloured and indented as a block. */
const languageOf = (text) =>
  /^(\s|\/\/.*\n)*{/.test(text) ? expressionLanguage : javascriptLanguage;

export function templateLanguage(initialText) {
  const language = new Compartment();
  return [
    language.of(languageOf(initialText)),
    javascriptLanguage.data.of({ autocomplete: completeName }),
    EditorState.transactionExtender.of(({ startState, newDoc }) => {
      const wanted = languageOf(newDoc.sliceString(0, 1000));
      return wanted === language.get(startState) ? null : { effects: language.reconfigure(wanted) };
    }),
  ];
}
