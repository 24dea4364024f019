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

/** The values in a container, by key or index. As for `JSON.parse`, a key's last value counts. */
function childrenOf(container, state) {
  const children = new Map();
  for (let node = container.firstChild; node; node = node.nextSibling) {
    if (node.name === 'Property') {
      const { from, to } = node.firstChild;
      children.set(JSON.parse(state.sliceDoc(from, to)), node.lastChild);
    } else if (/^\w/.test(node.name)) children.set(children.size, node);
  }
  return children;
}

/** Gives a function that finds the value at a path, or else the nearest one above it. */
function createFinder(root, state) {
  const cache = new Map();
  return (path) => {
    let node = root;
    for (const key of path) {
      if (!cache.has(node)) cache.set(node, childrenOf(node, state));
      const child = cache.get(node).get(key);
      if (!child) break;
      node = child;
    }
    return node;
  };
}

export function underline(view, issues) {
  const { state } = view;
  const root = ensureSyntaxTree(state, state.doc.length, 100)?.topNode.firstChild;
  const find = createFinder(root, state);
  const ranges = (root ? issues : []).map(({ path, message }) => {
    const value = find(path);
    // Of a container, just the opening bracket is underlined.
    const { from, to } = value.firstChild ?? value;
    return Decoration.mark({ class: 'mismatch', attributes: { title: message } }).range(from, to);
  });
  view.dispatch({ effects: setUnderlines.of(Decoration.set(ranges, true)) });
}
