export { compile, Compiler } from './compile';
export { HashemaError, InvalidSchemaError } from './core/errors';
export { INVALID } from './core/invalid';
export { presenceOf, structureOf } from './core/structure';
export { Schema } from './schema';
export { template } from './types/template';
export { assertConforms, Validator } from './validator';
export { ABSENT } from './values/keys';

export { ArrayOf } from './nodes/collections/array-of';
export { MapOf } from './nodes/collections/map-of';
export { SetOf } from './nodes/collections/set-of';
export { Tuple } from './nodes/collections/tuple';
export { Fields } from './nodes/hashes/fields';
export { Form } from './nodes/forms/form';
export { Split } from './nodes/collections/split';
export { Dictionary, HashPermitting, HashWith } from './nodes/hashes/hash-helpers';
export { AllOf } from './nodes/logic/all-of';
export { Both } from './nodes/logic/both/both';
export { Either } from './nodes/logic/alternatives/either';
export { ExactlyOne } from './nodes/logic/alternatives/exactly-one';
export { Not } from './nodes/logic/not';
export { When } from './nodes/logic/when';
export { Branded, type Brand, type WithBrand } from './nodes/modifiers/branded';
export { Default } from './nodes/modifiers/default';
export { Describe } from './nodes/modifiers/describe';
export { Fallback } from './nodes/modifiers/fallback';
export { Maybe } from './nodes/modifiers/maybe';
export { Optional } from './nodes/modifiers/optional';
export { Renamed } from './nodes/modifiers/renamed';
export { Lowercased, Trimmed } from './nodes/modifiers/text';
export { Cast, Using } from './nodes/modifiers/using';
export { Lazy } from './nodes/references/lazy';
export { Ref } from './nodes/references/ref';
export { Enum } from './nodes/scalars/enum';
export { Format } from './nodes/scalars/format';
export { Length } from './nodes/scalars/length';
export { MultipleOf } from './nodes/scalars/multiple-of';
export { Anything, Filled, Hash, InstanceOf, Integer } from './nodes/scalars/named-types';
export { ObjectWith } from './nodes/scalars/object-with';
export { Range } from './nodes/scalars/range';
export { Value } from './nodes/scalars/value';
export { HashOf, type HashOptions } from './shapes/hash-of';
export { Patch, type PatchOptions } from './shapes/patch';
export { omit, pick } from './shapes/pick';
export { shapeOf } from './shapes/shape-of';
export { Satisfying } from './nodes/user-code/predicate';
export { Refine, RefineAsync, type RefineOptions } from './nodes/refine/refine';
export { Transform } from './nodes/user-code/transform';

export { toJSONSchema, type JSONSchemaOptions } from './json-schema/export/export';
export { toJSONSchemas } from './json-schema/export/named';
export { fromJSONSchema } from './json-schema/import/from-json-schema';
export { fromOpenAPI } from './json-schema/import/openapi/from-openapi';
export { annotate, type AnnotateOptions } from './reports/annotate/annotate';
export { errorTree, type ErrorTree } from './reports/error-tree';
export { errorsByPath } from './reports/errors-by-path';
export { messagesByPath } from './reports/messages-by-path';
export { report } from './reports/report';
export { ValidationError } from './reports/validation-error';
export { Example } from './samples/example';
export { exampleOf } from './samples/example-of';
export { inferTemplate } from './samples/infer-template';
export { Like } from './samples/like';
export { toModule, toSource } from './source/to-source';

export type { SchemaFor } from './compile';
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
export type { Modes } from './core/modes';
export type { Walk } from './core/walk';
export type { Comparison } from './engine/comparison';
export type { ParseResult } from './entry-points';
export type { FromJSONSchemaOptions } from './json-schema/import/from-json-schema';
export type { OpenAPI } from './json-schema/import/openapi/from-openapi';
export type { FromOpenAPIOptions } from './json-schema/import/openapi/importer';
export type { ArrayOptions } from './nodes/collections/array-of';
export type { OptionalFrom, TupleOptions } from './nodes/collections/tuple';
export type { FormEntries } from './nodes/forms/inputs';
export type { FormOptions } from './nodes/forms/options';
export type {
  FormHash,
  FormInput,
  FormKeys,
  FormOf,
  FormRows,
  FormValue,
} from './nodes/forms/types';
export type { ShapeTemplate } from './nodes/hashes/hash-helpers';
export type { DefaultOptions } from './nodes/modifiers/default';
export type { ExtendedNotes, Notes } from './nodes/modifiers/describe';
export type { FormatName } from './nodes/scalars/format';
export type { RangeOptions } from './nodes/scalars/range';
export type { ValueShape } from './nodes/scalars/value';
export type {
  Declared,
  EachWithout,
  Extended,
  IsOne,
  Joined,
  KeysOf,
  Patched,
  PatchedKey,
  PatchedKeys,
  PatchedOpen,
  PatchedValue,
  RenamedKey,
  ShapeOf,
} from './shapes/types';
export type { RuleProblem, RuleResult } from './nodes/refine/rule';
export type { Print } from './print/print';
export type { InferOptions } from './samples/infer-template';
export type { SchemaOf } from './schema';
export type { ModuleOptions, SourceOptions } from './source/to-source';
export type {
  StandardExportOptions,
  StandardIssue,
  StandardOptions,
  StandardProperties,
  StandardResult,
} from './standard-schema';
export * from './types';
export type { Infer, InferInput, NodeOf, RequiredNode, Template } from './types/infer';
