// Turns the text of the template's editor into a script whose value is the template. The text is an
// expression, or a module that ends in an expression or a constant, as those of `toSource` do.
import { javascriptLanguage } from '@codemirror/lang-javascript';

const { parser } = javascriptLanguage;

function statementsOf(text) {
  const statements = [];
  for (let node = parser.parse(text).topNode.firstChild; node; node = node.nextSibling)
    if (!node.type.isSkipped) statements.push(node);
  return statements;
}

/** The worker provides `importModule`. */
function importAsConstant(node, textOf) {
  const specifier = node.getChild('String');
  const names = node.getChild('ImportGroup');
  const target = names ?? node.getChild('VariableDefinition');
  if (!specifier || !target) return textOf(node);
  const pattern = textOf(target).replace(/\sas\s/g, ': ');
  return `const ${pattern} = importModule(${textOf(specifier)});`;
}

function withoutExport(node, textOf) {
  const exported = node.getChild('ExportGroup')?.getChild('VariableName');
  if (exported) return `;${textOf(exported)};`;
  return textOf(node).replace(/^export(\s+default\b)?/, (_, isDefault) => (isDefault ? ';0,' : ''));
}

function lastConstantOf(node) {
  const declaration = node.name === 'ExportDeclaration' ? node.lastChild : node;
  if (declaration.name !== 'VariableDeclaration') return undefined;
  return declaration.getChildren('VariableDefinition').at(-1);
}

function firstErrorIn(code) {
  const cursor = parser.parse(code).cursor();
  while (cursor.next()) if (cursor.type.isError) return cursor.from;
  return undefined;
}

function rewrite(text) {
  const textOf = ({ from, to }) => text.slice(from, to);
  const statements = statementsOf(text);
  let code = '';
  let done = 0;
  for (const node of statements) {
    code += text.slice(done, node.from);
    done = node.to;
    // A statement that starts with a brace would be a block, and is meant as an object.
    if (node.name === 'Block') return `${code};0,${text.slice(node.from)}`;
    if (node.name === 'ImportDeclaration') code += importAsConstant(node, textOf);
    else if (node.name === 'ExportDeclaration') code += withoutExport(node, textOf);
    else code += textOf(node);
  }
  const constant = statements.length && lastConstantOf(statements.at(-1));
  const isComplete = firstErrorIn(code) === undefined;
  return constant && isComplete ? `${code}\n;${textOf(constant)}` : code;
}

/** The script, and the line of its first syntax error, which `eval` does not tell. */
export function toScript(text) {
  const code = rewrite(text);
  const error = firstErrorIn(code);
  return { code, errorLine: error === undefined ? 0 : code.slice(0, error).split('\n').length };
}
