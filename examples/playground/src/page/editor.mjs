import { isolateHistory, redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import { syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

/** The editor in a card, with the card's buttons for undo and redo. Tab leaves it. */
export class Editor {
  constructor(card, { text = '', extensions, onChange }) {
    this.card = card;
    this.view = new EditorView({
      parent: card.querySelector('.editor'),
      doc: text,
      extensions: [
        basicSetup,
        extensions,
        syntaxHighlighting(classHighlighter),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-labelledby': `${card.id}-label` }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          this.#updateButtons();
          onChange?.();
        }),
      ],
    });
    card.querySelector('.undo')?.addEventListener('click', () => undo(this.view));
    card.querySelector('.redo')?.addEventListener('click', () => redo(this.view));
    this.#updateButtons();
  }

  get text() {
    return this.view.state.doc.toString();
  }

  /** Replaces all the text, as one step that can be undone. */
  replace(text) {
    if (text === this.text) return;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      annotations: isolateHistory.of('full'),
    });
    this.view.scrollDOM.scrollTop = 0;
  }

  /** Shows whether the text has a mistake that stops the check. */
  setInvalid(isInvalid) {
    this.view.contentDOM.setAttribute('aria-invalid', isInvalid);
  }

  // A button that is `disabled` would drop the keyboard's focus.
  #updateButtons() {
    const { state } = this.view;
    this.card.querySelector('.undo')?.setAttribute('aria-disabled', !undoDepth(state));
    this.card.querySelector('.redo')?.setAttribute('aria-disabled', !redoDepth(state));
  }
}
