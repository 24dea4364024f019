export { compile, Compiler } from './compile';
export { Schema } from './schema';
export { assertConforms, template, Validator } from './validator';
export { HashemaError, InvalidSchemaError, ValidationError } from './core/errors';
export { INVALID } from './core/invalid';

export { ArrayOf } from './nodes/array-of';
export { Both } from './nodes/both';
export { Default } from './nodes/default';
export { Describe } from './nodes/describe';
export { Either } from './nodes/either';
export { ExactlyOne } from './nodes/exactly-one';
export { Format } from './nodes/format';
export { Dictionary, HashOf, HashPermitting, HashWith } from './nodes/hash-of';
export { Lazy } from './nodes/lazy';
export { Length } from './nodes/length';
export { Maybe } from './nodes/maybe';
export { MultipleOf } from './nodes/multiple-of';
export { Anything, Filled, Hash, InstanceOf, Integer } from './nodes/named-types';
export { Not } from './nodes/not';
export { ObjectWith } from './nodes/object-with';
export { Optional } from './nodes/optional';
export { Satisfying } from './nodes/predicate';
export { Range } from './nodes/range';
export { Ref } from './nodes/ref';
export { Transform } from './nodes/transform';
export { Tuple } from './nodes/tuple';
export { Cast, Using } from './nodes/using';
export { Value } from './nodes/value';

export { errorsByPath } from './reports/errors-by-path';
export { errorTree } from './reports/error-tree';
export { report } from './reports/report';

export { Example } from './examples/example';
export { exampleOf } from './examples/example-of';
export { inferTemplate } from './examples/infer-template';
export { Like } from './examples/like';
export { toJSONSchema } from './json-schema/export';

export type { SchemaFor } from './compile';
export type { Mismatch, MismatchCode, Problem } from './core/mismatch';
export type { Presence, SchemaNode } from './core/node';
export type {
  CodeWriter,
  CompileContext,
  ExampleMaker,
  JSONSchema,
  JSONWriter,
  Options,
  Rule,
} from './core/protocol';
export type { Walk } from './core/walk';
export type { Comparison } from './engine/comparison';
export type { JSONSchemaOptions } from './json-schema/export';
export type { FormatName } from './nodes/format';
export type { Print } from './print/print';
export type { ErrorTree } from './reports/error-tree';
export type { ParseResult } from './standard-schema';
export type { Infer, InferInput, NodeOf, RequiredNode, Template } from './types/infer';
