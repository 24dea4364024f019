// A literal, an optional and a hash as a user would write them: from the public exports alone.
// They print as the built-in ones do, so that whole mismatches can be compared.
import { INVALID, presenceOf, Schema, structureOf } from '../../lib';

export const OwnLiteral = (literal) => new LiteralNode(literal);
export const OwnOptional = (template) => new OptionalNode(template);
/** It has string keys, and knows neither `indifferentAccess` nor `Renamed`. */
export const OwnHash = (shape) => new HashNode(shape);

function kindOf(value) {
  if (value === null || value === undefined) return `${value}`;
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return tag === 'Object' ? 'Hash' : tag;
}

const isHash = (value) => kindOf(value) === 'Hash';
const isBlank = (value) => typeof value === 'string' && value.trim() === '';
const has = (hash, key) => (key in Object.prototype ? Object.hasOwn(hash, key) : key in hash);
const read = (hash, key) => (has(hash, key) ? hash[key] : undefined);

/** Whether a node, or one that sees the same value, has a structure that passes the test. */
function somePeer(node, test) {
  const reached = new Set([node]);
  for (const each of reached) {
    const structure = structureOf(each);
    if (test(structure)) return true;
    const { wraps, resolve, parts = [], alternatives = [], peers = [] } = structure;
    for (const next of [wraps, resolve?.(), ...parts, ...alternatives, ...peers]) {
      if (next) reached.add(next);
    }
  }
  return false;
}

/** A primitive other than `NaN`. */
class LiteralNode extends Schema {
  constructor(readonly literal) {
    super();
  }

  '~structure'() {
    return { values: [this.literal], castKinds: [kindOf(this.literal)] };
  }

  check(value) {
    return value === this.literal;
  }

  mismatchCode() {
    return 'value';
  }

  mismatchParams() {
    return { values: [this.literal] };
  }

  source(print) {
    return print(this.literal);
  }

  emit(code, value) {
    return `${value}===${code.constant(this.literal)}`;
  }

  jsonSchema(json) {
    return json.values([this.literal]);
  }

  example() {
    return this.literal;
  }
}

class OptionalNode extends Schema {
  constructor(
    readonly inner,
    readonly cast = false,
  ) {
    super();
  }

  compile(context) {
    return new OptionalNode(context.compile(this.inner), context.options.cast);
  }

  '~structure'() {
    return { wraps: this.inner, presence: 'optional', converts: this.cast };
  }

  evaluate(value, walk) {
    if (value === undefined) return undefined;
    if (!this.isLeftBlank(value, walk)) return walk.delegate(this.inner, value);
    walk.casts++;
    return undefined;
  }

  isLeftBlank(value, walk) {
    return (
      isBlank(value) &&
      walk.rehearse(this.inner, value, { judgingBlank: true }) === INVALID &&
      (this.cast || somePeer(this.inner, ({ readsText, options }) => readsText || options?.cast))
    );
  }

  source(print) {
    return `Optional(${print(this.inner)})`;
  }

  emit(code, value, output) {
    const blank = `${code.constant(isBlank)}(${value})?${code.callOut(this, value, output)}`;
    const given = code.check(this.inner, value, output);
    return `${value}===undefined?${code.give(output, value)}:${blank}:${given}`;
  }

  jsonSchema(json) {
    return json.of(this.inner);
  }

  example(make) {
    return make.ofAny([this.inner])[0];
  }
}

class HashNode extends Schema {
  constructor(
    readonly shape,
    readonly extraKeys = 'reject',
  ) {
    super();
    this.fields = { keys: Object.keys(shape), nodes: Object.values(shape), extraKeys };
  }

  compile(context) {
    context.watch(this.shape);
    const entries = Object.entries(this.shape).map(([key, item]) => [
      key,
      context.compile(item, key),
    ]);
    return new HashNode(Object.fromEntries(entries), context.options.extraKeys);
  }

  '~structure'() {
    return { fields: this.fields, converts: this.extraKeys === 'strip' };
  }

  evaluate(value, walk) {
    if (!isHash(value)) {
      const claim = `to be a Hash, but got ${kindOf(value)}`;
      return walk.fail(this, value, { code: 'type', params: { type: 'Hash' }, claim });
    }
    walk.enter(value);
    const { keys, nodes } = this.fields;
    const merge = walk.merger?.begin(value);
    const source = merge?.source ?? value;
    const others = this.othersIn(source, merge);
    const missingKeys = keys.filter((key) => this.isMissing(key, source, walk));
    let valid = !missingKeys.length && !others.reject.length;
    if (!valid) {
      walk.fail(this, value, { code: 'keys', keys: { missingKeys, extraKeys: others.reject } });
    }
    const results = keys.map((key, index) => {
      if (missingKeys.includes(key) || !(valid || walk.explaining)) return INVALID;
      const result = walk.evaluate(nodes[index], read(source, key), key);
      valid &&= result !== INVALID;
      return result;
    });
    if (!valid) return INVALID;
    walk.strips += others.strip.length;
    if (!merge) return this.outputOf(value, results, others, walk.preserving);
    return merge.end(keys, this.assemble(source, results, others), this.differs(source, results));
  }

  /** The undeclared keys, by what becomes of them. */
  othersIn(hash, merge?) {
    const others = { reject: [], allow: [], strip: [] };
    for (const key of Object.keys(hash)) {
      if (Object.hasOwn(this.shape, key)) continue;
      others[merge?.fateOf(key, this.extraKeys) ?? this.extraKeys].push(key);
    }
    return others;
  }

  isMissing(key, hash, walk) {
    const node = this.shape[key];
    if (presenceOf(node) !== 'required') return false;
    if (!has(hash, key)) return true;
    return (
      walk.explaining &&
      isBlank(hash[key]) &&
      walk.rehearse(node, hash[key]) === INVALID &&
      somePeer(node, ({ readsText }) => readsText)
    );
  }

  differs(hash, results) {
    return this.fields.keys.some((key, index) => !Object.is(read(hash, key), results[index]));
  }

  outputOf(hash, results, others, preserving) {
    const copies = this.extraKeys === 'strip' && (!preserving || others.strip.length > 0);
    return copies || this.differs(hash, results) ? this.assemble(hash, results, others) : hash;
  }

  assemble(hash, results, others) {
    const isKept = ([key, result]) =>
      result !== undefined ||
      presenceOf(this.shape[key]) === 'required' ||
      (has(hash, key) && hash[key] === undefined);
    const declared = this.fields.keys.map((key, index) => [key, results[index]]).filter(isKept);
    return Object.fromEntries([...declared, ...others.allow.map((key) => [key, hash[key]])]);
  }

  source(print) {
    return print(this.shape);
  }

  emit(code, value, output) {
    return code.routine(this, value, (exits) => this.statements(code, exits), output);
  }

  statements(code, exits) {
    const self = code.constant(this);
    const fields = this.fields.keys.map((key) => this.emitField(code, key));
    const results = `[${fields.map(({ result }) => result)}]`;
    return [
      `if(!${code.constant(isHash)}(v))${exits.reject}`,
      code.enter,
      `const others=${self}.othersIn(v);`,
      `if(others.reject.length)${exits.reject}`,
      ...fields.map(({ present }) => `if(!${present})${exits.reject}`),
      ...fields.map(({ test }) => `if(!(${test}))${exits.reject}`),
      code.counting ? `${code.tally}.strips+=others.strip.length;` : '',
      exits.accept(`${self}.outputOf(v,${results},others,${code.preserving})`),
    ].join('');
  }

  emitField(code, key) {
    const node = this.shape[key];
    const [name, item] = [code.constant(key), code.variable()];
    const { test, result } = code.evaluate(node, item);
    return {
      present: presenceOf(node) === 'required' ? `${code.constant(has)}(v,${name})` : 'true',
      test: `${item}=${code.constant(read)}(v,${name}),${test}`,
      result,
    };
  }

  jsonSchema(json) {
    return json.hash(this.fields);
  }

  example(make) {
    return Object.fromEntries(make.entries(this.fields));
  }
}
