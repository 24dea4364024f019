import { isNode, type SchemaNode } from '../core/node';
import { isCall, type Call } from '../print/call';
import { print } from '../print/print';
import { ownKeys } from '../values/keys';
import { isArray, isMap, isObject, isPlain, isSet, kindOf, timeOf } from '../values/kinds';
import { isGlobalClass, keySource, regexLiteral, wordFor } from './literals';
import { noSource, type SourcePart, type TemplatePlace, type Use } from './part';
import { spellingOf, type Spelling } from './spelling';

/** More `Lazy`s than this, each new and within the last, are taken to go on for ever. */
const MAX_LAZY_DEPTH = 2000;

/** What a value's surroundings mean for it. */
interface Setting {
  readonly place: TemplatePlace | undefined;
  readonly lazyDepth: number;
  readonly inSample?: boolean;
  readonly eager?: boolean;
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

  read(root: SchemaNode): Use {
    const use = this.#use(root, { place: undefined, lazyDepth: 0 });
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
    for (let node = start; ;) {
      const spelling = this.#spelling(node, setting);
      const value = 'value' in spelling ? spelling.value : undefined;
      if (isNode(value)) {
        node = value;
      } else if (!isCall(value) || !value.target) {
        const part = this.#part(node, name, setting, () =>
          'word' in spelling ? atom('word', spelling.word) : this.#content(value, setting, true),
        );
        return lazy ? { part, wrapper: 'Lazy' } : { part };
      } else if (name !== undefined) {
        const uses = (): Use[] => [this.#useNode(node, setting)];
        return { part: this.#part(node, name, setting, () => ({ ...ALIAS, uses: uses() })) };
      } else if (value.name === 'Lazy') {
        lazy = true;
        setting = withinLazy(setting);
        node = value.target() as SchemaNode;
      } else {
        const use = this.#useDefinition(value, setting);
        return lazy ? { ...use, wrapper: 'Lazy' } : use;
      }
    }
  }

  #useDefinition({ args, target }: Call, setting: Setting): Use {
    const name = args[0] as string;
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
    const part: SourcePart = { ...atom('word', ''), isTemplate: isNode(value), name, place };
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
    return { form: 'call', text: 'new Set', uses: [useOf(list(members), setting)] };
  }

  #map(map: Map<unknown, unknown>, setting: Setting, isTemplate: boolean): Content {
    const entries = Array.from(map, ([key, value]) => {
      const entry = [this.#member(key, setting, isTemplate), this.#use(value, step(setting, key))];
      return useOf(list(entry), setting);
    });
    return { form: 'call', text: 'new Map', uses: [useOf(list(entries), setting)] };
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

function withinLazy(setting: Setting): Setting {
  if (setting.lazyDepth < MAX_LAZY_DEPTH) return { ...setting, lazyDepth: setting.lazyDepth + 1 };
  throw noSource(
    setting.place,
    'Lazy makes new templates without end; let its function return one that is stored',
  );
}

export function readParts(root: SchemaNode): Use {
  return new Reader().read(root);
}
