// The nodes that have no children.

import { isStackOverflow } from '../../core/errors';
import { INVALID } from '../../core/invalid';
import { rejectPromise } from '../../core/user-code';
import { print } from '../../print/print';
import { classTest, type Test } from '../../values/classes';
import { builtInName, kindOf, timeOf } from '../../values/kinds';
import { READERS } from '../../values/readers';
import { withoutState } from '../../values/text';
import { wrap, type Node } from '../node';
import { fail, isExplaining, wrongType, type Problem, type Walk } from '../walk';

interface Leaf extends Pick<Node, 'template' | 'type' | 'kinds' | 'literals'> {
  readonly test: Test;
  /** What is wrong with a value that fails the test. */
  readonly explain: (value: unknown) => Problem;
}

/** Under `cast`, a string that fails the test is read as each of the leaf's `kinds` in turn. */
export function leafNode(leaf: Leaf, cast?: boolean): Node {
  const { test, explain, kinds } = leaf;
  const node: Node = {
    ...leaf,
    run(value, walk) {
      if (test(value)) return value;
      return isExplaining(walk) ? fail(node, value, explain(value), walk) : INVALID;
    },
  };
  const readers = READERS.filter(({ kind }) => cast && kinds?.includes(kind));
  if (!readers.length) return node;

  const casting = wrap(node, {
    converts: true,
    casts: true,
    kinds: ['String'],
    run(value, walk) {
      if (typeof value !== 'string' || test(value)) return node.run(value, walk);
      let problem = wrongType(leaf.type ?? readers[0].kind);
      for (const { read } of readers) {
        const reading = read(value);
        if (reading === undefined) continue;
        if (test(reading)) {
          walk.changes.casts++;
          return reading;
        }
        problem = explain(reading);
      }
      return fail(casting, value, problem, walk);
    },
  });
  return casting;
}

/** A primitive, or any member of a Set or an enum. */
export function valuesNode(template: unknown, values: readonly unknown[], cast?: boolean): Node {
  const leaf: Leaf = {
    template,
    kinds: values.map(kindOf),
    literals: values.includes(NaN) ? undefined : values,
    test: (value) => values.includes(value),
    explain: () => ({ code: 'value', params: { values: [...values] } }),
  };
  return leafNode(leaf, cast);
}

/** Any Date with the same time. */
export function dateNode(date: Date, cast: boolean): Node {
  const time = timeOf(date);
  const leaf: Leaf = {
    template: new Date(time),
    kinds: ['Date'],
    test: (value) => timeOf(value) === time,
    explain: () => ({ code: 'value', params: { values: [new Date(time)] } }),
  };
  return leafNode(leaf, cast);
}

/** `String`, `Number` and the like stand for their primitives, and other classes for instances. */
export function classNode(template: CallableFunction, cast: boolean): Node {
  const type = builtInName(template);
  const leaf: Leaf = {
    template,
    type,
    kinds: type ? [type] : [],
    test: classTest(template, type),
    explain: () => wrongType(type ?? print(template)),
  };
  return leafNode(leaf, cast);
}

export function patternNode(regex: RegExp): Node {
  const stateless = withoutState(regex);
  const problem = (): Problem => ({ code: 'pattern', params: { pattern: regex.source } });
  return stringNode(regex, (text) => stateless.test(text), problem);
}

/** Strings that pass a test. */
export function stringNode(
  template: unknown,
  test: (text: string) => boolean,
  problem: () => Problem,
): Node {
  return leafNode({
    template,
    test: (value) => typeof value === 'string' && test(value),
    explain: (value) => (typeof value === 'string' ? problem() : wrongType('String')),
  });
}

/** Values for which a function of the user's returns something truthy. */
export function predicateNode(
  template: unknown,
  test: (value: unknown) => unknown,
  params = {},
): Node {
  const node: Node = {
    template,
    run(value, walk) {
      const problem = { code: 'predicate', params: { ...params } };
      const result = callUserCode(node, () => test(value), value, problem, walk);
      if (result === INVALID) return INVALID;
      return result ? value : fail(node, value, problem, walk);
    },
  };
  return node;
}

/** What the user's function returns. If it throws, the value is a mismatch with this problem. */
export function callUserCode(
  node: Node,
  action: () => unknown,
  value: unknown,
  problem: Problem,
  walk: Walk,
): unknown {
  let result;
  try {
    result = action();
  } catch (cause) {
    if (isStackOverflow(cause)) throw cause;
    return fail(node, value, { ...problem, cause }, walk);
  }
  return rejectPromise(node.template as object, result);
}
