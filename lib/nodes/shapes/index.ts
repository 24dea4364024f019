export { MapOf } from '../collections/map-of';
export { SetOf } from '../collections/set-of';
export { Enum } from '../scalars/enum';
export { Patch } from './patch';
export { omit, pick, shapeOf } from './shape-of';
export type { ShapeOf } from './types';
