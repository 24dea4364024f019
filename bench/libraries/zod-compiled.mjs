import * as z from 'zod';
import * as plain from './zod.mjs';

const compiled = (schema) => z.compile(schema, { strict: true });

export const { build, words } = plain;
export const matcher = (schema) => plain.matcher(compiled(schema));
export const explainer = (schema) => plain.explainer(compiled(schema));
export const parser = (schema) => plain.parser(compiled(schema));
export const stripper = (schemaIn) => parser(schemaIn(plain.strippingWords));
