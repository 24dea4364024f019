import { Tokens } from './json-tokens';
import type { RecordPlace } from './records';
import type { Span } from './source';

/** A step on the way to one or more of the places. */
class Step {
  readonly below = new Map<string, Step>();
  key: Span | undefined = undefined;
  value: Span | undefined = undefined;
}

/** An array or a hash that is being read. */
interface OpenContainer {
  readonly step: Step;
  readonly start: number;
  readonly isArray: boolean;
  index: number;
  /** In a hash, the step that the last key leads to. */
  next: Step | undefined;
  wantsKey: boolean;
}

/** Finds places in valid JSON or JSONC, all in one pass. Of two equal keys the last counts. */
export function findInJSON(text: string, places: readonly RecordPlace[]): Span[] {
  const root = new Step();
  for (const { location } of places) location.reduce(stepBelow, root);
  fillIn(root, new Tokens(text));
  return places.map((place) => spanOf(place, root));
}

function stepBelow({ below }: Step, key: unknown): Step {
  const name = String(key);
  if (!below.has(name)) below.set(name, new Step());
  return below.get(name)!;
}

function fillIn(root: Step, tokens: Tokens): void {
  const stack: OpenContainer[] = [];
  for (let kind = tokens.next(); kind !== 'end'; kind = tokens.next()) {
    const open = stack.at(-1);
    if (kind === 'comment' || kind === ':') continue;
    if (kind === '}' || kind === ']') {
      const { step, start } = stack.pop()!;
      step.value = { offset: start, length: tokens.span.offset + 1 - start };
    } else if (kind === ',') {
      open!.index++;
      open!.wantsKey = !open!.isArray;
    } else if (open?.wantsKey) {
      open.wantsKey = false;
      open.next = open.step.below.get(tokens.value);
      if (open.next) open.next.key = tokens.span;
    } else {
      const step = open ? stepAt(open) : root;
      if (step) step.value = tokens.span;
      if (kind !== '{' && kind !== '[') continue;
      if (step) stack.push(opened(step, tokens.span.offset, kind === '['));
      else skipContainer(tokens);
    }
  }
}

function opened(step: Step, start: number, isArray: boolean): OpenContainer {
  return { step, start, isArray, index: 0, next: undefined, wantsKey: !isArray };
}

function stepAt({ step, isArray, index, next }: OpenContainer): Step | undefined {
  return isArray ? step.below.get(String(index)) : next;
}

function skipContainer(tokens: Tokens): void {
  for (let depth = 1; depth > 0;) {
    const kind = tokens.next();
    if (kind === '{' || kind === '[') depth++;
    else if (kind === '}' || kind === ']') depth--;
  }
}

function spanOf({ location, isKey }: RecordPlace, root: Step): Span {
  let step = root;
  for (const key of location) {
    const next = stepBelow(step, key);
    // What was found ahead of its container belongs to an earlier key of the same name.
    if (!next.value || next.value.offset < step.value!.offset) return step.value!;
    step = next;
  }
  return (isKey && step.key) || step.value!;
}
