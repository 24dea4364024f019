import { checkOptions } from '../core/arguments';
import { fill, SourceLayout, WIDTH } from './layout';
import { isIdentifier, IdentifierPool } from './names';
import { inOrder } from './order';
import type { SourcePart, Use } from './part';
import { readParts } from './reader';
import { constantsAmong, mergeEqual } from './sharing';
import { compiled, EXPORTED_TYPES } from './spelling';

export interface SourceOptions {
  /** What the module exports the template as: `schema`, unless it is given. */
  readonly name?: string | undefined;
}

/** The names that the parts need from the package, and those that they need from the platform. */
function namesNeededBy(parts: readonly SourcePart[]): { imports: string[]; globals: string[] } {
  const imports = new Set<string>();
  const globals = new Set<string>();
  for (const { form, text, uses } of parts) {
    if (form === 'call' ? /^\w+$/.test(text) : form === 'word' && EXPORTED_TYPES.includes(text))
      imports.add(text);
    else if (form === 'call' || form === 'word') globals.add(/[A-Z]\w*|$/.exec(text)![0]);
    for (const { wrapper, key } of uses) {
      if (wrapper) imports.add(wrapper);
      if (key?.startsWith('[Symbol')) globals.add('Symbol');
    }
  }
  return { imports: [...imports].sort(), globals: [...globals] };
}

function importStatement(names: readonly string[]): string {
  const oneLiner = `import { ${names.join(', ')} } from 'hashema';`;
  if (oneLiner.length <= WIDTH) return oneLiner;
  const words = names.map((name) => `${name},`);
  return `import {\n  ${fill(words, WIDTH - 2).join('\n  ')}\n} from 'hashema';`;
}

/** The part to export: the root itself, unless it has a name of its own or needs a wrapper. */
function exportedPart(root: Use, name: string): SourcePart {
  if (!root.wrapper && (root.part.name ?? name) === name) return root.part;
  return { form: 'alias', text: '', uses: [root], isTemplate: true, name, place: undefined };
}

/** The text of an ES module that exports a template which matches what this one does. */
export function toSource(template: unknown, options?: SourceOptions): string {
  const { name = 'schema' } = checkOptions('toSource', options, {
    name: { is: 'an identifier', test: (text) => typeof text === 'string' && isIdentifier(text) },
  });
  const root = readParts(compiled(template));
  const merged = mergeEqual(inOrder(root), root);
  const constants = constantsAmong(merged, root);
  const exported = exportedPart(root, name);
  const parts = [...new Set([...merged, exported])];
  const declared = parts.filter((part) => constants.has(part) || part === exported);

  const { imports, globals } = namesNeededBy(parts);
  const pool = new IdentifierPool([...imports, ...globals]);
  const local = pool.claim(name === 'default' ? 'schema' : name);
  const names = pool.claimFor(declared.filter((part) => part !== exported)).set(exported, local);

  const layout = new SourceLayout(names);
  const statements = declared.map((part) => {
    const keyword = part === exported && local === name ? 'export const' : 'const';
    return layout.declare(`${keyword} ${names.get(part)} =`, part);
  });
  if (imports.length) statements.unshift(importStatement(imports));
  if (name === 'default') statements.push(`export default ${local};`);
  else if (local !== name) statements.push(`export { ${local} as ${name} };`);
  return `${statements.join('\n\n')}\n`;
}
