// Underlines the wrong places in the data's editor.
import { ensureSyntaxTree } from '@codemirror/language';
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const setUnderlines = StateEffect.define();

export const underlines = StateField.define({
  create: () => Decoration.none,
  update: (ranges, { effects, changes }) =>
    effects.find((effect) => effect.is(setUnderlines))?.value ?? ranges.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** A bracket or a comma stands before each element. */
function elementAt(array, index) {
  if (typeof index !== 'number') return undefined;
  let node = array.firstChild;
  for (let step = 0; node && step < 2 * index + 1; step++) node = node.nextSibling;
  return node;
}

/** Of keys that are written twice, `JSON.parse` keeps the last. */
function childOf(node, key, state) {
  if (node.name === 'Array') return elementAt(node, key);
  const nameOf = ({ firstChild: { from, to } }) => JSON.parse(state.sliceDoc(from, to));
  return node.getChildren('Property').findLast((property) => nameOf(property) === key)?.lastChild;
}

/** The value at a path, or the nearest one above it. */
function nodeAt(root, path, state) {
  let node = root;
  for (const key of path) {
    const child = childOf(node, key, state);
    if (!child) break;
    node = child;
  }
  return node;
}

export function underline(view, issues) {
  const { state } = view;
  const root = ensureSyntaxTree(state, state.doc.length, 100)?.topNode.firstChild;
  const ranges = (root ? issues : []).map(({ path, message }) => {
    const value = nodeAt(root, path, state);
    // Of a container, just the opening bracket is underlined.
    const { from, to } = value.firstChild ?? value;
    return Decoration.mark({ class: 'mismatch', attributes: { title: message } }).range(from, to);
  });
  view.dispatch({ effects: setUnderlines.of(Decoration.set(ranges, true)) });
}
