export { compile, Compiler } from './compile';
export { Schema } from './schema';
export { assertConforms, template, Validator } from './validator';
export { HashemaError, InvalidSchemaError, ValidationError } from './core/errors';
export { INVALID } from './core/invalid';
export { presenceOf, structureOf } from './core/structure';
export { ABSENT } from './values/keys';

export { ArrayOf } from './nodes/collections/array-of';
export { Both } from './nodes/logic/both';
export { Default } from './nodes/modifiers/default';
export { Describe } from './nodes/modifiers/describe';
export { Either } from './nodes/logic/either';
export { ExactlyOne } from './nodes/logic/exactly-one';
export { Format } from './nodes/scalars/format';
export { Dictionary, HashOf, HashPermitting, HashWith } from './nodes/hashes/hash-of';
export { Lazy } from './nodes/references/lazy';
export { Length } from './nodes/scalars/length';
export { Maybe } from './nodes/modifiers/maybe';
export { MultipleOf } from './nodes/scalars/multiple-of';
export { Anything, Filled, Hash, InstanceOf, Integer } from './nodes/scalars/named-types';
export { Not } from './nodes/logic/not';
export { ObjectWith } from './nodes/scalars/object-with';
export { Optional } from './nodes/modifiers/optional';
export { Satisfying } from './nodes/user-code/predicate';
export { Range } from './nodes/scalars/range';
export { Ref } from './nodes/references/ref';
export { Renamed } from './nodes/modifiers/renamed';
export { Transform } from './nodes/user-code/transform';
export { Tuple } from './nodes/collections/tuple';
export { Cast, Using } from './nodes/modifiers/using';
export { Value } from './nodes/scalars/value';
export { When } from './nodes/logic/when';

export { Example } from './samples/example';
export { exampleOf } from './samples/example-of';
export * from './samples';
export * from './reports';
export * from './source';
export * from './json-schema/import';
export { Like } from './samples/like';
export * from './json-schema/export';
export * from './nodes/forms';
export * from './nodes/shapes';
export * from './nodes/user-code';
export * from './types';

export type { SchemaFor } from './compile';
export type { SchemaOf } from './schema';
export type {
  StandardExportOptions,
  StandardIssue,
  StandardOptions,
  StandardProperties,
  StandardResult,
} from './standard-schema';
export type { ArrayOptions } from './nodes/collections/array-of';
export type { OptionalFrom, TupleOptions } from './nodes/collections/tuple';
export type { HashOptions, ShapeTemplate } from './nodes/hashes/hash-of';
export type { DefaultOptions } from './nodes/modifiers/default';
export type { Notes } from './nodes/modifiers/describe';
export type { RangeOptions } from './nodes/scalars/range';
export type { ValueShape } from './nodes/scalars/value';
export type {
  Messages,
  Mismatch,
  MismatchCode,
  MismatchOf,
  Params,
  ParamsByCode,
  Problem,
} from './core/mismatch';
export type { Presence, SchemaNode } from './core/node';
export type {
  CodeWriter,
  CompileContext,
  ExampleMaker,
  Exits,
  JSONSchema,
  JSONWriter,
  Options,
  Rule,
  ScopedOptions,
} from './core/protocol';
export type { Elements, Layout, Structure } from './core/structure';
export type { Modes, Walk } from './core/walk';
export type { Comparison } from './engine/comparison';
export type { FormatName } from './nodes/scalars/format';
export type { Print } from './print/print';
export type { ParseResult } from './entry-points';
export type { Infer, InferInput, NodeOf, RequiredNode, Template } from './types/infer';
