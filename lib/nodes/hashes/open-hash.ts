import type { Problem } from '../../core/mismatch';
import type { SchemaNode } from '../../core/node';
import type {
  CodeWriter,
  CompileContext,
  ExampleMaker,
  JSONSchema,
  JSONWriter,
} from '../../core/protocol';
import type { Walk } from '../../core/walk';
import { print, type Print } from '../../print/print';
import { ABSENT } from '../../values/keys';
import { BothSchema } from '../logic/both';
import { isBlank } from '../modifiers/cast';
import { HashSchema, type Layout } from './hash';
import { emitHash, emitUndeclared } from './hash-code';
import { givenOptions, printHelper } from '../kit/helper';
import { IndifferentHashSchema, textOf } from './indifferent-hash';
import { Anything } from '../scalars/named-types';
import { openHashJSON, type Openings } from './openings';
import { wrongKeysProblem } from './wrong-keys';

type OpenHashClass = new (
  keys: readonly unknown[],
  nodes: readonly SchemaNode[],
  context: CompileContext,
  openings: Openings,
) => HashSchema;

/** Either hash node class, with openings. */
function opened(Base: typeof HashSchema): OpenHashClass {
  return class OpenHashSchema extends Base {
    constructor(
      keys: readonly unknown[],
      nodes: readonly SchemaNode[],
      context: CompileContext,
      override readonly openings: Openings,
    ) {
      super(keys, nodes, context);
      this.converts = !this.direct || (this.extraKeys === 'strip' && !openings.rest);
    }

    protected override nodeForUndeclared(key: unknown): SchemaNode | undefined {
      if (!this.openings.patterns.length) return this.openings.rest;
      const nodes = this.#patternNodes(key);
      return nodes.length > 1 ? new BothSchema(nodes) : (nodes[0] ?? this.openings.rest);
    }

    #patternNodes(key: unknown): SchemaNode[] {
      const name = textOf(key);
      return this.openings.patterns
        .filter(([pattern]) => pattern.check(name))
        .map(([, node]) => node);
    }

    protected override keysProblem(
      value: object,
      layout: Layout,
      walk: Walk,
      missing: readonly unknown[],
    ): Problem | undefined {
      const { keys: names, rest, dependencies } = this.openings;
      const { casts } = walk;
      const closed = !rest && this.extraKeys === 'reject';
      const refused = (key: unknown): boolean =>
        !this.#patternNodes(key).length && (closed || !walk.accepts(names!, textOf(key)));
      const extra = closed || names ? layout.undeclared.filter(refused) : [];
      walk.casts = casts;
      const notes =
        names && extra.length && walk.findings ? [`other keys must match ${print(names)}`] : [];
      for (const [key, needs] of dependencies) {
        if (!this.#isGiven(key, value, layout, walk)) continue;
        for (const need of needs.filter((name) => !this.#isGiven(name, value, layout, walk))) {
          if (!missing.includes(need)) missing = [...missing, need];
          notes.push(`${print(key)} needs ${print(need)}`);
        }
      }
      const problem = wrongKeysProblem(walk, missing, extra, layout.ambiguous);
      return problem && { ...problem, note: notes.join('; ') };
    }

    #isGiven(name: string, value: object, layout: Layout, walk: Walk): boolean {
      const index = this.indexOf(name);
      const identity = this.identify(name);
      const key =
        index === undefined
          ? layout.undeclared.find((each) => this.identify(each) === identity)
          : layout.keys[index];
      const item = key === undefined ? ABSENT : this.read(value, key);
      if (item === ABSENT || item === undefined) return false;
      const node = index === undefined ? this.nodeForUndeclared(key) : this.nodes[index];
      return !node || typeof item !== 'string' || !isBlank(withoutOptional(node), item, walk);
    }

    override source(print: Print): string {
      const { rest, keys, patterns, dependencies } = this.openings;
      const options = givenOptions({
        rest,
        keys,
        patterns: patterns.length ? patterns : undefined,
        dependencies: dependencies.length ? Object.fromEntries(dependencies) : undefined,
      });
      return printHelper(print, 'HashOf', this.shape, options);
    }

    override emit(code: CodeWriter, value: string): string {
      const { rest, keys, patterns, dependencies } = this.openings;
      if (!this.direct || !rest || patterns.length || dependencies.length)
        return code.interpret(this, value);
      return code.routine(this, value, () => {
        const names = keys
          ? emitUndeclared(code, this.keys, `if(!${code.check(keys, 'k')})return false`)
          : '';
        const values = emitUndeclared(
          code,
          this.keys,
          `{x=v[k];if(!${code.check(rest, 'x')})return false}`,
        );
        return emitHash(code, this, values + names);
      });
    }

    override jsonSchema(json: JSONWriter): JSONSchema {
      return openHashJSON(json, this, this.openings);
    }

    override example(make: ExampleMaker): unknown {
      const entries = make.entries(this);
      const { rest, keys } = this.openings;
      const free = rest && !this.keys.length;
      const names = free ? (keys ? make.ofAny([keys]) : ['key']) : [];
      const further = names.flatMap((name) =>
        make.ofAny([rest!], name).map((item): [unknown, unknown] => [textOf(name), item]),
      );
      const required = entries.filter(
        ([key]) => this.nodes[this.indexOf(key)!].presence === 'required',
      );
      return make.pick(
        this,
        [[...entries, ...further], entries, required].map((each) => this.assemble(each)),
      );
    }
  };
}

/** The node that reads a blank string, within an `Optional` that would forgive it. */
function withoutOptional(node: SchemaNode): SchemaNode {
  return node.presence === 'required' ? node : withoutOptional(node.peers[0] ?? Anything);
}

const OpenHashSchema = /* @__PURE__ */ opened(HashSchema);
const OpenIndifferentHashSchema = /* @__PURE__ */ opened(IndifferentHashSchema);

export function openHashClassFor(context: CompileContext): OpenHashClass {
  return context.options.indifferentAccess ? OpenIndifferentHashSchema : OpenHashSchema;
}
