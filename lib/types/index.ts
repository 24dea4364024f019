// The types that inferred ones are made of. A user's declaration file has to be able to name them,
// so every alias of this folder that is exported or recursive, and can be left over, belongs here.
export type { ChainEnd, Chained } from './chain';
export type {
  FieldsShape,
  Flat,
  HashShape,
  InstanceShape,
  Known,
  PresenceOf,
  Shape,
  Side,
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
  KeyReadBy,
  KeysReadIn,
  PresenceAround,
  PresenceReading,
  ReadsKey,
} from './renamed';
export type { Does, EffectsOf, IfWaits, Mark, Members, WaitsOf, WaitsUnder } from './waits';
