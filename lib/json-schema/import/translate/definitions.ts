import { Using } from '../../../nodes/modifiers/using';
import { Lazy } from '../../../nodes/references/lazy';
import { Ref } from '../../../nodes/references/ref';
import type { Template } from '../../../types/infer';
import { writeKey } from '../../../values/keys';

/** The named templates of one import. Each is built after the reference to it, so it may be recursive. */
export class Definitions {
  readonly #templates: Record<string, Template> = {};
  readonly #unbuilt: [name: string, build: () => Template][] = [];
  #built = 0;

  /** `lazy` leaves each definition to be compiled when data first reaches it. */
  constructor(private readonly lazy: boolean) {}

  /** Gives the reference to a new definition. */
  add(name: string, build: () => Template): Template {
    this.#unbuilt.push([name, build]);
    const reference = Ref(name);
    return this.lazy ? Lazy(() => reference) : reference;
  }

  /** The templates, each within all the definitions that have been referred to. */
  around(templates: readonly Template[]): Template[] {
    while (this.#built < this.#unbuilt.length) {
      const [name, build] = this.#unbuilt[this.#built++];
      writeKey(this.#templates, name, build());
    }
    const options = { definitions: this.#templates };
    return templates.map((template) => (this.#built ? Using(options, template) : template));
  }
}
