import { Using } from '../../nodes/modifiers/using';
import { Ref } from '../../nodes/references/ref';
import type { Template } from '../../types/infer';
import { nameAfter } from './naming';

/** Containers from several places, or from several depths of one, that have one template. */
export class TemplateGroup {
  /** Where it was first met. It is set while its template is being made. */
  place?: readonly unknown[];
  /** It gets one where its template refers to itself. */
  name?: string;
  template?: unknown;

  /** `recursive` says that its members contain one another. */
  constructor(
    readonly members: readonly object[],
    readonly recursive: boolean,
  ) {}
}

/** Tracks each container's group, and makes the template of each group once. */
export class TemplateGroups {
  readonly #byMember = new Map<unknown, TemplateGroup>();
  readonly #definitions = new Map<string, unknown>();
  readonly #nameCounts = new Map<string, number>();

  of(container: unknown): TemplateGroup | undefined {
    return this.#byMember.get(container);
  }

  /** A container that is already in a group stays in that one. */
  add(members: readonly object[], recursive: boolean): TemplateGroup {
    const group = new TemplateGroup(members, recursive);
    for (const member of members) if (!this.of(member)) this.#byMember.set(member, group);
    return group;
  }

  templateOf(group: TemplateGroup, place: readonly unknown[], describe: () => unknown): unknown {
    if (group.template) return group.template;
    if (group.place) return Ref((group.name ??= this.#newName(group.place)));
    group.place = place.slice(-2);
    const template = describe();
    if (group.name) this.#definitions.set(group.name, template);
    return (group.template = group.name ? Ref(group.name) : template);
  }

  /** The template, with the definitions that it refers to. */
  withDefinitions(template: unknown): unknown {
    if (!this.#definitions.size) return template;
    const definitions = Object.fromEntries(this.#definitions) as Record<string, Template>;
    return Using({ definitions }, template as Template);
  }

  #newName(place: readonly unknown[]): string {
    const isListed = typeof place.at(-1) !== 'string';
    const key = place.at(isListed ? -2 : -1);
    const usable =
      typeof key === 'string' && (isListed ? /^[a-z_]{2,30}s$/i : /^[a-z_]{1,30}$/i).test(key);
    const stem = usable ? nameAfter(key, isListed) : 'node';
    const count = (this.#nameCounts.get(stem) ?? 0) + 1;
    this.#nameCounts.set(stem, count);
    return count > 1 ? `${stem}${count}` : stem;
  }
}
