// Why each alternative of a union fails, for a value that was not clearly intended for one of them.

import { isTooDeep, TooDeep } from '../../../core/errors';
import type { Finding } from '../../../core/findings';
import { mayConvert } from '../../../core/measure';
import type { Problem } from '../../../core/mismatch';
import type { SchemaNode } from '../../../core/node';
import {
  innermostStructure,
  structureOf,
  structuresFrom,
  type Structure,
} from '../../../core/structure';
import type { Walk } from '../../../core/walk';
import { isArray, isHash, kindOf } from '../../../values/kinds';
import { WordedFindings } from '../../../wording/wording';
import type { Leaf } from '../../kit/leaf';
import { findIntendedBranch, indexBranches } from './intended-branch';

const MAX_REASONS = 5;

/** The first finding of one alternative. */
export interface Failure {
  readonly alternative: SchemaNode;
  readonly finding: Finding;
}

/** Runs the alternatives again, each up to its first mismatch, and leaves out those for other kinds. */
export function failuresOf(
  alternatives: readonly SchemaNode[],
  value: unknown,
  walk: Walk,
): Failure[] {
  return alternatives.flatMap((alternative) =>
    flattened(alternative).flatMap((node) => {
      const finding = firstFindingOf(node, value, walk);
      const isOfKind =
        finding && (finding.location.length > walk.depth || takesKind(finding, node));
      return isOfKind ? [{ alternative, finding }] : [];
    }),
  );
}

function firstFindingOf(node: SchemaNode, value: unknown, walk: Walk): Finding | undefined {
  const findings = new WordedFindings(walk.limits, true);
  findings.isProbe = true;
  const fork = walk.fork(findings);
  try {
    fork.delegate(node, value);
  } catch (error) {
    if (!isTooDeep(error)) throw error;
    // Only the fork knows the way from here to the place that is too deep.
    throw new TooDeep(error.value, [...findings.trail.slice(walk.depth, fork.depth), ...error.at]);
  }
  return findings.list[0];
}

/** The alternatives of a nested union count as those of the outer one. */
function flattened(alternative: SchemaNode): SchemaNode[] {
  const nested = (structure: Structure): readonly SchemaNode[] => {
    const { alternatives, condition, transparent, wraps, message } = structure;
    return (
      (condition ? undefined : alternatives) ?? (wraps && transparent && !message ? [wraps] : [])
    );
  };
  const structures = [...structuresFrom([alternative], nested)];
  const ends = structures.filter(([, structure]) => !nested(structure).length);
  return ends.map(([node]) => node);
}

/** Whether a mismatch of a whole value says more than that the value is of another kind. */
function takesKind({ code, node, value, problem }: Finding, alternative: SchemaNode): boolean {
  if (code !== 'type' && code !== 'value') return true;
  const kind = kindOf(value);
  const { castKinds = [], values = [] } = structureOf(node as SchemaNode);
  // A cast takes text, and reports with `params` of its own on the node that it wraps.
  const isOfCast = mayConvert(alternative) && problem.params && castKinds.length > 0;
  if (kind === 'String' && isOfCast) return true;
  return castKinds.includes(kind) || values.some((each) => kindOf(each) === kind);
}

/** The reasons for a problem, each as a surrounding `Form` would have it. */
export function reasonsOf(failures: readonly Failure[], walk: Walk): Problem['reasons'] {
  const { rewrite } = walk.findings!;
  const reasons = reasonsAmong(failures.map(({ finding }) => finding));
  return () => (rewrite ? reasons.map(rewrite) : reasons);
}

/** At most five findings, in their order. Those of literals are the first to be left out. */
function reasonsAmong(findings: readonly Finding[]): Finding[] {
  const others = findings.filter(({ code }) => code !== 'value');
  const kept = new Set([...others, ...findings]);
  const first = new Set([...kept].slice(0, MAX_REASONS));
  return findings.filter((finding) => first.has(finding));
}

/** The reasons of leaves, which need no walk, and so are only found if they are asked for. */
export function reasonsOfLeaves(leaves: readonly SchemaNode[], value: unknown): Problem['reasons'] {
  return (location) => {
    const findings = leaves.map((node): Finding => {
      const code = node.mismatchCode(value);
      return { node, value, location: [...location], code, problem: {}, reword: undefined };
    });
    return reasonsAmong(findings.filter((finding) => takesKind(finding, finding.node as Leaf)));
  };
}

/** Of several lists, the only one whose template for the first element fits that element. */
export function findFittingList(
  failures: readonly Failure[],
  list: unknown[],
  walk: Walk,
): SchemaNode | undefined {
  const [element] = list;
  const elementNodes = failures.map(({ alternative }) => {
    const { elements } = innermostStructure(alternative, true);
    return elements?.positions[0] ?? elements?.rest;
  });
  if (!list.length || !elementNodes.every((node) => node !== undefined)) return undefined;
  if (isHash(element)) {
    const intended = findIntendedBranch(indexBranches(element, elementNodes), element, walk);
    const isClear = isArray(intended) && intended.length === 1;
    return isClear
      ? failures[elementNodes.indexOf(intended[0] as SchemaNode)].alternative
      : undefined;
  }
  const fitting = failures.filter(({ finding }, index) => {
    const [key, ...below] = finding.location.slice(walk.depth);
    return key !== 0 || below.length > 0 || takesKind(finding, elementNodes[index]);
  });
  return fitting.length === 1 ? fitting[0].alternative : undefined;
}
