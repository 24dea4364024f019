import type { CompileContext, ScopedOptions, Settings } from '../../core/protocol';

/** The context with some options changed. Equal options give the same one, so recursion closes. */
export function scopeWith(context: CompileContext, changes: ScopedOptions): CompileContext {
  const surrounding = context.options.definitions;
  const definitions = changes.definitions
    ? { ...surrounding, ...changes.definitions }
    : surrounding;
  const options = { ...context.options, ...changes, definitions } as Settings;
  return context.scopes.find((scope) => sameScope(scope.options, options)) ?? context.fork(options);
}

function sameScope(a: Settings, b: Settings): boolean {
  return (
    a.cast === b.cast &&
    a.inForm === b.inForm &&
    a.extraKeys === b.extraKeys &&
    a.indifferentAccess === b.indifferentAccess &&
    (a.definitions === b.definitions || sameEntries(a.definitions, b.definitions))
  );
}

function sameEntries(a: Settings['definitions'], b: Settings['definitions']): boolean {
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => Object.is(a[name], b[name]))
  );
}
