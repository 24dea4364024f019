import type { ExtraKeyPolicy, Merge, Merger } from '../../../core/protocol';
import type { Walk } from '../../../core/walk';
import { isArray, isMap, isObject, isPlain, type Hash } from '../../../values/kinds';

/** What the parts of a `Both` so far have made of one hash. */
interface Account {
  /** The keys that some part has declared. */
  readonly declared: Set<unknown>;
  /** The entries that were stripped, which a later part may yet declare. */
  readonly stripped: Map<unknown, unknown>;
}

/**
 * Lets the parts of a `Both` strip together. It keeps an account beside each hash that a part gives,
 * so that the next sees the keys that were stripped, and keeps those that were declared.
 */
export class Ledger implements Merger {
  private readonly accounts = new Map<unknown, Account>();

  begin(hash: object): Merge {
    return new LedgerMerge(hash, this.accounts);
  }

  /** How many keys have stayed stripped in an output. */
  strippedIn(output: unknown): number {
    let count = 0;
    const reached = new Set([output]);
    for (const value of reached) {
      const account = this.accounts.get(value);
      count += account?.stripped.size ?? 0;
      if (!account && !isArray(value)) continue;
      const parts = isMap(value) ? value.values() : Object.values(value as object);
      for (const part of parts) if (isObject(part)) reached.add(part);
    }
    return count;
  }
}

class LedgerMerge implements Merge {
  readonly source: object;
  private readonly earlier: Account | undefined;
  private readonly account: Account;

  constructor(
    private readonly hash: object,
    private readonly accounts: Map<unknown, Account>,
  ) {
    this.earlier = accounts.get(hash);
    this.account = { declared: new Set(this.earlier?.declared), stripped: new Map() };
    this.source = this.earlier?.stripped.size ? withEntries(hash, this.earlier.stripped) : hash;
  }

  fateOf(key: unknown, fate: ExtraKeyPolicy): ExtraKeyPolicy {
    const { earlier, account, source } = this;
    if (typeof fate !== 'string') {
      account.declared.add(key);
      return fate;
    }
    if (fate === 'strip' && earlier?.declared.has(key)) return 'allow';
    if (fate !== 'strip' && !earlier?.stripped.has(key)) return fate;
    account.stripped.set(key, isMap(source) ? source.get(key) : (source as Hash)[key as string]);
    return 'strip';
  }

  end(names: readonly unknown[], output: object, changed: boolean): object {
    const { earlier, account, hash } = this;
    for (const name of names) account.declared.add(name);
    const strippedMore = account.stripped.size !== (earlier?.stripped.size ?? 0);
    // A new account wants a hash of its own, since the value may stand in other places too.
    const declaredMore = account.declared.size !== earlier?.declared.size && !isInstance(hash);
    const result = changed || strippedMore || declaredMore ? output : hash;
    this.accounts.set(result, account);
    return result;
  }
}

function withEntries(hash: object, entries: Map<unknown, unknown>): object {
  return isMap(hash) ? new Map([...hash, ...entries]) : { ...hash, ...Object.fromEntries(entries) };
}

/** An object of a class, which a copy would not be. */
export function isInstance(value: unknown): boolean {
  return isObject(value) && !isPlain(value) && Object.getPrototypeOf(value) !== Array.prototype;
}

const ledgers = /* @__PURE__ */ new WeakMap<Walk, Ledger>();

/** One ledger serves a whole walk, as the results that the walk keeps do. */
export function ledgerOf(walk: Walk): Ledger {
  if (!ledgers.has(walk)) ledgers.set(walk, new Ledger());
  return ledgers.get(walk)!;
}
