import { isNode, isNodeKey, type SchemaNode } from '../core/node';
import type { CompileContext, ExampleMaker } from '../core/protocol';
import { presenceOf } from '../core/structure';
import { SPREAD_NODE } from '../nodes/hashes/shape';
import { defineHelper } from '../nodes/kit/define-helper';
import { helper } from '../nodes/kit/helper';
import { Wrapper } from '../nodes/kit/wrapper';
import { InstanceOf } from '../nodes/scalars/named-types';
import { isAsymmetricMatcher, isHashLiteral, isStandardSchema } from '../nodes/user-code/foreign';
import { callOf } from '../print/call';
import type { NodeOf } from '../types/infer';
import type { Liked } from '../types/liked';
import { copy } from '../values/copy';
import { ownKeys, writeKey } from '../values/keys';
import { isArray, isFunction, isObject, kindOf, type Hash } from '../values/kinds';

/** `sample` is the user's, with each template in it compiled. */
class LikeSchema extends Wrapper {
  constructor(
    inner: SchemaNode,
    private readonly sample: unknown,
  ) {
    super(inner);
  }

  override '~expression'(): unknown {
    return callOf('Like', [this.sample], { expands: true });
  }

  override example(make: ExampleMaker): unknown {
    const place: unknown[] = [];
    return mapSample(this.sample, place, {
      leaf: (leaf) => (isNode(leaf) ? make.at(place, () => make.of(leaf)) : leaf),
      omit: (leaf, result) =>
        isNode(leaf) && result === undefined && presenceOf(leaf) !== 'required',
    });
  }
}

interface Mapping {
  leaf(value: unknown): unknown;
  visit?(container: object): void;
  omit?(value: unknown, result: unknown): boolean;
}

/** A sample with its leaves replaced. Sharing and cycles are kept, and `place` follows along. */
function mapSample(root: unknown, place: unknown[], mapping: Mapping): unknown {
  const results = new Map<unknown, object>();
  const map = (value: unknown): unknown => {
    if (!isContainer(value)) return mapping.leaf(value);
    if (results.has(value)) return results.get(value);
    mapping.visit?.(value);
    const result = isArray(value) ? [] : {};
    results.set(value, result);
    for (const key of isArray(value) ? value.keys() : ownKeys(value)) {
      place.push(key);
      const part = (value as Hash)[key];
      const mapped = map(part);
      if (isArray(value) || !mapping.omit?.(part, mapped)) writeKey(result, key, mapped);
      place.pop();
    }
    return result;
  };
  return map(root);
}

function isContainer(value: unknown): value is Hash | unknown[] {
  return isArray(value) || isHashLiteral(value);
}

/** Whether a part of a sample is a template, rather than a value that stands for its type. */
function isTemplate(value: unknown): boolean {
  if (!isObject(value)) return isFunction(value);
  return (
    isNode(value) ||
    kindOf(value) === 'RegExp' ||
    isStandardSchema(value) ||
    isAsymmetricMatcher(value)
  );
}

/** The template that a sample stands for. */
function typeOf(sample: unknown, known: Map<unknown, object>): unknown {
  if (sample === null || sample === undefined || isNode(sample)) return sample;
  if (!isContainer(sample)) {
    const type = (Object.getPrototypeOf(sample) as object).constructor;
    return isObject(sample) ? InstanceOf(kindOf(sample) === 'Date' ? Date : type) : type;
  }
  if (isArray(sample) && !sample.length) return Array;
  if (known.has(sample)) return known.get(sample);
  const template = isArray(sample) ? [] : {};
  known.set(sample, template);
  for (const key of isArray(sample) ? [0] : ownKeys(sample))
    writeKey(template, key, typeOf((sample as Hash)[key], known));
  return template;
}

function compileLike(example: unknown, context: CompileContext): SchemaNode {
  const sample = mapSample(example, context.place, {
    leaf: (leaf) => (isTemplate(leaf) ? context.compile(leaf) : copy(leaf)),
    visit(container) {
      if (ownKeys(container).some(isNodeKey)) context.fail(SPREAD_NODE);
      context.watch(container);
    },
  });
  return new LikeSchema(context.compile(typeOf(sample, new Map())), sample);
}

/**
 * Turns sample data into a template: each value stands for its type, and an array's first element
 * for all of its elements. Helpers, classes and regexes in it keep their meaning.
 * @example compile(Like({ id: 1, tags: ['a'] })).matches({ id: 7, tags: [] }); // => true
 */
function likeHelper<const T>(example: T): NodeOf<unknown extends T ? unknown : Liked<T>> {
  return helper(callOf('Like', [example], { expands: true }), (context) =>
    compileLike(example, context),
  );
}

export const Like = /* @__PURE__ */ defineHelper('Like', 1, likeHelper);
