import { ABSENT } from '../../values/keys';
import type { Container } from './container';
import type { Mark } from './marks';
import { childrenOf, keysBetween, markedFrom, type DataPlace } from './places';
import { chooseSiblings } from './siblings';
import { counted, pathText, valueText } from './words';

/** How much is shown around the marks. */
export interface Detail {
  /** How many valid entries a container shows. */
  readonly siblings: number;
  /** How many of a hash's missing keys get a line, and how many of its extra ones. */
  readonly wrongKeys: number;
  /** Which containers with one wrong part become a step in a path, such as `users[3].name`. */
  readonly join: 'long chains' | 'ancestors' | 'all';
}

export interface Line {
  readonly depth: number;
  readonly text: string;
  /** What is wrong on this line. */
  readonly remark?: string;
  /** It counts what is left out. */
  readonly folded?: boolean;
}

/** Below this many levels of indentation, places are listed by their paths. */
const MAX_DEPTH = 12;

/** More containers than this, one inside the other, read better as a path. */
const LONG_CHAIN = 6;

/** Turns a tree of places into lines. */
export class AnnotationLayout {
  readonly #lines: Line[] = [];

  constructor(
    private readonly detail: Detail,
    private readonly showValues: boolean,
  ) {}

  of(root: DataPlace): Line[] {
    this.#addPlace(root, '', 0);
    return this.#lines;
  }

  #addPlace(place: DataPlace, label: string, depth: number): void {
    const { container } = place;
    if (container && depth < MAX_DEPTH) {
      this.#addMarked(place, labelled(label, container.open), depth);
      this.#addContents(place, container, depth + 1);
      this.#lines.push({ depth, text: container.close });
    } else {
      this.#addValue(place, label, depth);
      for (const child of childrenOf(place)) this.#addByPath(child, depth + 1);
    }
  }

  #addContents(place: DataPlace, container: Container, depth: number): void {
    const pending = new Map(place.present);
    const entries = container.around([...pending.keys()]);
    const valid = entries.filter(({ id }) => !pending.has(id));
    // Where wrong keys go unmarked, a sibling might be one of them.
    const withSiblings = this.showValues && !place.marks.some((mark) => mark.counts);
    const siblings = chooseSiblings(valid, withSiblings ? this.detail.siblings : 0);
    for (const entry of entries) {
      if (siblings.has(entry)) {
        const text = labelled(pathText([entry.key]), valueText(entry.value, true));
        this.#lines.push({ depth, text });
      } else if (pending.has(entry.id)) {
        this.#addChild(pending.get(entry.id)!, depth);
        pending.delete(entry.id);
      }
    }
    for (const child of pending.values()) this.#addChild(child, depth);
    for (const child of place.absent.values()) this.#addByPath(child, depth);

    const rest = container.size - place.present.size - siblings.size;
    const noun = rest < container.size ? `more ${container.unit}` : container.unit;
    if (rest > 0) this.#lines.push({ depth, text: `… ${counted(rest, noun)}`, folded: true });
  }

  #addChild(child: DataPlace, depth: number): void {
    const { join } = this.detail;
    let end = child;
    while (leadsOneWay(end, join === 'all')) [end] = childrenOf(end);
    const keys = keysBetween(child.parent, end);
    if (join !== 'long chains' || keys.length > LONG_CHAIN) {
      this.#addPlace(end, pathText(keys), depth);
    } else {
      this.#addPlace(child, pathText([child.key]), depth);
    }
  }

  #addByPath(top: DataPlace, depth: number): void {
    for (const place of markedFrom(top)) {
      this.#addValue(place, pathText(keysBetween(top.parent, place)), depth);
    }
  }

  #addValue(place: DataPlace, label: string, depth: number): void {
    const { value } = place;
    const text = value === ABSENT ? label : labelled(label, valueText(value, this.showValues));
    this.#addMarked(place, text, depth);
  }

  /** A second remark stands under the first. */
  #addMarked(place: DataPlace, text: string, depth: number): void {
    const [remark, ...others] = new Set(place.marks.map((mark) => remarkOn(place, mark)));
    this.#lines.push({ depth, text, remark });
    const blank = ' '.repeat(text.length);
    for (const other of others) this.#lines.push({ depth, text: blank, remark: other });
  }
}

/** Whether an unmarked place has a single child: a container, or with `toValue` any value. */
function leadsOneWay(place: DataPlace, toValue: boolean): boolean {
  if (place.marks.length || !place.container) return false;
  const [child, other] = childrenOf(place);
  return !other && (toValue || !!child.container);
}

function labelled(label: string, text: string): string {
  return label ? `${label}: ${text}` : text;
}

function remarkOn({ value }: DataPlace, { claim, note, checked }: Mark): string {
  const remark = checked ? claim + difference(value, checked.value) : claim;
  return note ? `${remark} (${note})` : remark;
}

/** Names the value that was checked, where the line shows another or none. */
function difference(shown: unknown, checked: unknown): string {
  if (Object.is(shown, checked)) return '';
  if (shown === ABSENT && checked === undefined) return ', but it is absent';
  const text = valueText(checked, true);
  return text === valueText(shown, true) ? '' : `, but got ${text}`;
}
