import { measureOf } from '../core/measure';
import { isNode, type SchemaNode } from '../core/node';
import { presenceOf } from '../core/structure';
import { isCall, type Call } from '../print/call';
import { print } from '../print/print';
import { ownKeys } from '../values/keys';
import { isArray, isMap, isObject, isPlain, isSet, kindOf, timeOf } from '../values/kinds';
import { isGlobalClass, keySource, regexLiteral, wordFor } from './literals';
import { isAtom, noSource, type SourcePart, type TemplatePlace, type Use } from './part';
import { spellingOf, type Spelling } from './spelling';

/** More `Lazy`s than this, each new and within the last, are taken to go on for ever. */
const MAX_LAZY_DEPTH = 2000;

/** Each definition allows one more, up to this many, since a chain may lead through them all. */
const MAX_CHAINED_DEFINITIONS = 50_000;

/** What a value's surroundings mean for it. */
interface Setting {
  readonly place: TemplatePlace | undefined;
  readonly lazyDepth: number;
  readonly inSample?: boolean;
  readonly eager?: boolean;
}

/** A template that the module exports. */
export interface Root {
  readonly node: SchemaNode;
  readonly place?: TemplatePlace;
}

type Content = Pick<SourcePart, 'form' | 'text' | 'uses'>;

function step(setting: Setting, key: unknown): Setting {
  return { ...setting, place: { step: key, within: setting.place } };
}

function refuse(value: unknown, { place }: Setting): never {
  throw noSource(place, `${print(value, 200)} has no source`);
}

function atom(form: SourcePart['form'], text: string): Content {
  return { form, text, uses: [] };
}

/** Turns compiled nodes into parts. It keeps a stack of its own, so depth is no limit. */
class Reader {
  /** By the node or object that they stand for, and then by the name that it was reached under. */
  readonly #parts = new Map<unknown, Map<string | undefined, SourcePart>>();
  readonly #spellings = new Map<SchemaNode, Spelling>();
  readonly #unread: (() => void)[] = [];
  readonly #definitionNames = new Set<string>();
  readonly #exported: [SourcePart, string][] = [];

  constructor(private readonly exportKeys: ReadonlyMap<SchemaNode, string>) {}

  readAll(roots: readonly Root[]): Use[] {
    const uses = roots.map((root) => this.#read(root));
    for (const [part, key] of this.#exported) if (!isAtom(part)) part.exportKey ??= key;
    return uses;
  }

  #read({ node, place }: Root): Use {
    const use = this.#use(node, { place, lazyDepth: 0 });
    while (this.#unread.length) {
      const later = this.#unread.length - 1;
      this.#unread.pop()!();
      // What it has added is to be read from the first to the last.
      for (const task of this.#unread.splice(later).reverse()) this.#unread.push(task);
    }
    return use;
  }

  #use(value: unknown, setting: Setting): Use {
    if (!isNode(value))
      return { part: this.#part(value, undefined, setting, () => this.#content(value, setting)) };
    const { inSample, eager, place, lazyDepth } = setting;
    return { ...this.#useNode(value, { place, lazyDepth }), inSample, eager };
  }

  /** Follows references, and nodes that only stand for another, to one that is written out. */
  #useNode(start: SchemaNode, setting: Setting, name?: string): Use {
    let lazy = false;
    let exportKey: string | undefined;
    for (let node = start; ;) {
      exportKey = this.exportKeys.get(node) ?? exportKey;
      const spelling = this.#spelling(node, setting);
      const value = 'value' in spelling ? spelling.value : undefined;
      if (isNode(value)) {
        node = value;
      } else if (!isCall(value) || !value.target) {
        const part = this.#part(node, name, setting, () =>
          'word' in spelling ? atom('word', spelling.word) : this.#content(value, setting, true),
        );
        if (exportKey !== undefined) this.#exported.push([part, exportKey]);
        return lazy ? { part, wrapper: 'Lazy' } : { part };
      } else if (name !== undefined) {
        const uses = (): Use[] => [this.#useNode(node, setting)];
        return { part: this.#part(node, name, setting, () => ({ ...ALIAS, uses: uses() })) };
      } else if (value.name === 'Lazy') {
        lazy = true;
        setting = withinLazy(setting, this.#definitionNames.size);
        node = value.target() as SchemaNode;
      } else {
        const use = this.#useDefinition(value, setting);
        return lazy ? { ...use, wrapper: 'Lazy' } : use;
      }
    }
  }

  #useDefinition({ args, target }: Call, setting: Setting): Use {
    const name = args[0] as string;
    this.#definitionNames.add(name);
    const use = this.#useNode(target!() as SchemaNode, step(setting, `Ref(${name})`), name);
    return { ...use, required: true };
  }

  #spelling(node: SchemaNode, setting: Setting): Spelling {
    const spelling = this.#spellings.get(node) ?? spellingOf(node) ?? refuse(node, setting);
    this.#spellings.set(node, spelling);
    return spelling;
  }

  /** The one part for an object under a name. Its content is read later. */
  #part(
    value: unknown,
    name: string | undefined,
    { place }: Setting,
    read: () => Content,
  ): SourcePart {
    const known = this.#parts.get(value)?.get(name);
    if (known) return known;
    const node = isNode(value) ? value : undefined;
    const part: SourcePart = {
      form: 'word',
      text: '',
      uses: [],
      isTemplate: !!node,
      name,
      place,
      presence: node && presenceOf(node),
      inputKey: node && measureOf(node).inputKey,
    };
    if (isObject(value))
      this.#parts.set(value, (this.#parts.get(value) ?? new Map()).set(name, part));
    this.#unread.push(() => Object.assign(part, read()));
    return part;
  }

  #content(value: unknown, setting: Setting, isTemplate = false): Content {
    if (typeof value === 'string') return atom('string', value);
    if (!isObject(value)) return atom('word', wordFor(value) ?? refuse(value, setting));
    if (isCall(value)) return this.#helper(value, setting);
    if (isArray(value))
      return list(Array.from(value, (item, index) => this.#use(item, step(setting, index))));
    if (isSet(value)) return this.#set(value, setting, isTemplate);
    if (isMap(value)) return this.#map(value, setting, isTemplate);
    return isPlain(value) ? this.#hash(value, setting) : this.#instance(value, setting);
  }

  #call(text: string, args: readonly unknown[], setting: Setting): Content {
    return { form: 'call', text, uses: args.map((arg) => this.#use(arg, setting)) };
  }

  #helper(call: Call, setting: Setting): Content {
    // A reference that was never compiled does not know what it stands for.
    if (call.name === 'Ref') refuse(call, setting);
    const within = call.name === 'Dictionary' ? step(setting, '*') : setting;
    return this.#call(call.name, call.args, { ...within, inSample: call.name === 'Like' });
  }

  #hash(hash: Record<PropertyKey, unknown>, setting: Setting): Content {
    const uses = ownKeys(hash).map((key) => {
      const eager = key === 'extends' && isArray(hash[key]);
      const use = this.#use(hash[key], { ...step(setting, key), eager });
      return { ...use, key: keySource(key) ?? refuse(key, setting) };
    });
    return { form: 'hash', text: '', uses };
  }

  #set(set: Set<unknown>, setting: Setting, isTemplate: boolean): Content {
    const members = Array.from(set, (member) => this.#member(member, setting, isTemplate));
    return collection('new Set', members, setting, isTemplate);
  }

  #map(map: Map<unknown, unknown>, setting: Setting, isTemplate: boolean): Content {
    const entries = Array.from(map, ([key, value]) => {
      const entry = [this.#member(key, setting, isTemplate), this.#use(value, step(setting, key))];
      return useOf(list(entry), setting);
    });
    return collection('new Map', entries, setting, isTemplate);
  }

  /** A Set's member, or a Map's key. */
  #member(value: unknown, setting: Setting, ofTemplate: boolean): Use {
    if (isObject(value) && ofTemplate)
      throw noSource(setting.place, `${print(value, 200)} is matched by identity, not by source`);
    const use = this.#use(value, setting);
    use.part.distinct = isObject(value);
    return use;
  }

  #instance(value: object, setting: Setting): Content {
    const kind = kindOf(value);
    if (kind === 'RegExp') {
      const regex = value as RegExp;
      const literal = regexLiteral(regex);
      if (literal) return atom('regex', literal);
      return this.#call('new RegExp', [regex.source, regex.flags], setting);
    }
    if (kind === 'Date') {
      const time = timeOf(value);
      return this.#call('new Date', [Number.isNaN(time) ? NaN : new Date(time).toJSON()], setting);
    }
    if (!ArrayBuffer.isView(value) || !/^(Buffer|\w+Array)$/.test(kind) || !isGlobalClass(kind))
      refuse(value, setting);
    return this.#call(`${kind}.from`, [Array.from(value as Uint8Array)], setting);
  }
}

const ALIAS = { form: 'alias', text: '' } as const;

function list(uses: Use[]): Content {
  return { form: 'list', text: '', uses };
}

function useOf(content: Content, { place }: Setting): Use {
  return { part: { ...content, isTemplate: false, name: undefined, place } };
}

/** A constructor widens the types of literals, so a template's go through `template` first. */
function collection(text: string, items: Use[], setting: Setting, isTemplate: boolean): Content {
  const use = useOf(list(items), setting);
  return { form: 'call', text, uses: [isTemplate ? { ...use, wrapper: 'template' } : use] };
}

function withinLazy(setting: Setting, definitions: number): Setting {
  const limit = MAX_LAZY_DEPTH + Math.min(definitions, MAX_CHAINED_DEFINITIONS);
  if (setting.lazyDepth < limit) return { ...setting, lazyDepth: setting.lazyDepth + 1 };
  throw noSource(
    setting.place,
    'Lazy makes new templates without end; let its function return one that is stored',
  );
}

/** A use for each root. `exportKeys` has the nodes that were compiled from exported templates. */
export function readParts(
  roots: readonly Root[],
  exportKeys: ReadonlyMap<SchemaNode, string> = new Map(),
): Use[] {
  return new Reader(exportKeys).readAll(roots);
}
