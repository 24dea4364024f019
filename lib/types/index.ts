// The types that inferred ones are made of. A user's declaration file has to be able to name them,
// so every alias of this folder that is exported or recursive, and can be left over, belongs here.
export type { BranchMark, OtherwiseOutput } from './branches';
export type { ChainEnd, Chained } from './chain';
export type { ElementOf, HashesIn } from './data';
export type {
  FormValidator,
  HasRows,
  RowsInLists,
  RowsInListsArray,
  RowsInListsHash,
} from './form-libraries';
export type {
  FieldsShape,
  Flat,
  HashShape,
  InstanceShape,
  Known,
  PermittedShape,
  PresenceOf,
  Shape,
  Side,
  Unaliased,
} from './infer';
export type {
  AnySpelling,
  AnySpellingArray,
  Castable,
  CastableArray,
  CastableHash,
  CastableMap,
  CastableSet,
  InputUnder,
  IsOn,
} from './input';
export type { Liked } from './liked';
export type {
  ByInputKey,
  KeyMark,
  KeyReadBy,
  KeysReadIn,
  PresenceAround,
  PresenceReading,
  ReadsKey,
} from './renamed';
export type {
  CastMark,
  Definitions,
  Does,
  EffectsOf,
  IfDoes,
  IfWaits,
  Mark,
  MarkOf,
  Members,
  WaitsOf,
  WaitsUnder,
} from './waits';
