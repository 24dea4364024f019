export { HashemaError, InvalidSchemaError } from '../core/errors';
export { compile, type Schema, type SchemaFor, type SchemaOf } from './compile';
export { messagesByPath } from './messages-by-path';
export { ValidationError } from './validation-error';
export { template } from '../types/template';
export { assertConforms, Validator } from './validator';

export { ArrayOf, Dictionary, HashWith, Tuple } from './helpers/containers';
export { Lazy } from './helpers/lazy';
export { AllOf, Both, Either } from './helpers/logic';
export { Default, Fallback, Maybe, Optional } from './helpers/presence';
export { Refine } from './helpers/refine';
export {
  Anything,
  Enum,
  Format,
  Integer,
  Length,
  MultipleOf,
  Range,
  Satisfying,
} from './helpers/scalars';
export { Branded, Describe, Lowercased, Transform, Trimmed } from './helpers/wrappers';

export type { Options } from './options';
// A user's declaration file has to be able to name the types that inferred ones are made of.
export type {
  ArrayOptions,
  Brand,
  DefaultOptions,
  ExtendedNotes,
  FormatName,
  Infer,
  InferInput,
  Messages,
  Mismatch,
  MismatchCode,
  MismatchOf,
  NodeOf,
  Notes,
  OptionalFrom,
  Params,
  ParamsByCode,
  ParseResult,
  Presence,
  RangeOptions,
  RefineOptions,
  RequiredNode,
  RuleProblem,
  RuleResult,
  SchemaNode,
  ShapeTemplate,
  StandardIssue,
  StandardProperties,
  StandardResult,
  Template,
  TupleOptions,
  WithBrand,
} from '../index';
export type * from '../types';
