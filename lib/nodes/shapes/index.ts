export { MapOf } from '../collections/map-of';
export { SetOf } from '../collections/set-of';
export { Enum } from '../scalars/enum';
export { Patch, type PatchOptions } from './patch';
export { omit, pick, shapeOf } from './shape-of';

// A user's declaration file has to be able to name these.
export type {
  Declared,
  Extended,
  Joined,
  KeysOf,
  Patched,
  PatchedKeys,
  PatchedOpen,
  PatchedValue,
  RenamedKey,
  ShapeOf,
} from './types';
