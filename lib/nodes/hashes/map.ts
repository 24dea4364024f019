import { isMap, type Hash } from '../../values/kinds';
import { IndifferentHashSchema } from './indifferent-hash';

/** A Map with declared keys. Without `indifferentAccess`, each key has just the one spelling. */
export class MapSchema extends IndifferentHashSchema {
  override get kind(): string {
    return 'Map';
  }

  override takes(value: unknown): value is Hash {
    return isMap(value);
  }

  protected override nameOf(key: unknown): unknown {
    return key;
  }

  protected override createOutput(): object {
    return new Map();
  }

  protected override write(output: object, key: unknown, item: unknown): void {
    (output as Map<unknown, unknown>).set(key, item);
  }
}
