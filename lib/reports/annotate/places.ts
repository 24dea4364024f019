import { ABSENT } from '../../values/keys';
import type { Container } from './container';
import type { Mark } from './marks';
import type { Containers } from './open';

/** A place that is marked, or on the way to one that is. */
export interface DataPlace {
  readonly parent?: DataPlace;
  readonly key?: unknown;
  /** `ABSENT` where the data has nothing. */
  readonly value: unknown;
  readonly marks: Mark[];
  /** Set once a location leads into the value. */
  container?: Container | undefined;
  /** The places below that the data has, by their entries' ids. */
  readonly present: Map<unknown, DataPlace>;
  /** Those that it lacks, by key: missing keys, and parts of what a transform made. */
  readonly absent: Map<unknown, DataPlace>;
}

/** The tree of the places that the marks lead to. */
export function placesOf(data: unknown, marks: readonly Mark[], containers: Containers): DataPlace {
  const root = placeOf(data);
  for (const mark of marks) {
    let place = root;
    for (let depth = 0; depth < mark.location.length;) {
      place.container = containers.of(place.value);
      const [child, steps] = stepFrom(place, mark.location, depth);
      place = child;
      depth += steps;
    }
    place.marks.push(mark);
  }
  return root;
}

function stepFrom(
  place: DataPlace,
  location: readonly unknown[],
  depth: number,
): [DataPlace, number] {
  const found = place.container?.find(location, depth);
  const lacking = { id: location[depth], key: location[depth], value: ABSENT };
  const [{ id, key, value }, steps] = found ?? [lacking, 1];
  const children = found ? place.present : place.absent;
  if (!children.has(id)) children.set(id, { ...placeOf(value), parent: place, key });
  return [children.get(id)!, steps];
}

function placeOf(value: unknown): DataPlace {
  return { value, marks: [], present: new Map(), absent: new Map() };
}

export function childrenOf(place: DataPlace): DataPlace[] {
  return [...place.present.values(), ...place.absent.values()];
}

/** The marked places at and below `top`, each before those below it. */
export function markedFrom(top: DataPlace): DataPlace[] {
  const marked = [];
  const pending = [top];
  for (let place; (place = pending.pop());) {
    if (place.marks.length) marked.push(place);
    for (const child of childrenOf(place).reverse()) pending.push(child);
  }
  return marked;
}

/** The keys that lead from an ancestor, or else from the root, to a place. */
export function keysBetween(ancestor: DataPlace | undefined, place: DataPlace): unknown[] {
  const keys = [];
  for (let step = place; step.parent && step !== ancestor; step = step.parent) keys.push(step.key);
  return keys.reverse();
}
