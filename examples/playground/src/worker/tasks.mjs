// What the page can ask for. Each result is plain data.
import * as hashema from 'hashema';
import { schemaOf } from './evaluate.mjs';
import { print } from './print.mjs';
import { attempt, describe, Problem } from './problem.mjs';

function parseJSON(text, name, source) {
  if (!text.trim()) throw new Problem(`There is no ${name}`, 'Type or paste some JSON.', source);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Problem(`The ${name} is not valid JSON`, error.message, source);
  }
}

/** A symbol cannot be sent to the page. */
const plainKey = (key) => (typeof key === 'symbol' ? null : key);

export async function check({ script, data }) {
  const schema = schemaOf(script);
  // The data is read anew for the annotation, since a transform may have changed it.
  const read = () => parseJSON(data, 'data', 'data');
  try {
    return { output: print(await schema.parseAsync(read())) };
  } catch (error) {
    if (!(error instanceof hashema.ValidationError)) throw error;
    return {
      error: error.message,
      mayHaveMore: error.mismatches.length === hashema.structureOf(schema).options?.maxMismatches,
      annotated: hashema.annotate(read(), error.mismatches),
      issues: error.issues.map(({ path, message }) => ({ path: path.map(plainKey), message })),
    };
  }
}

export function infer({ data }) {
  const sample = parseJSON(data, 'data', 'data');
  return attempt('No template can be inferred', 'data', () => ({
    source: hashema.toSource(hashema.inferTemplate([sample], { generalize: true })),
  }));
}

export function fromJSONSchema({ jsonSchema }) {
  const json = parseJSON(jsonSchema, 'schema', 'schema');
  return attempt('The schema cannot be converted', 'schema', () => ({
    source: hashema.toSource(hashema.fromJSONSchema(json)),
  }));
}

export function toJSONSchema({ script }) {
  const schema = schemaOf(script);
  const write = (options) => JSON.stringify(hashema.toJSONSchema(schema, options), null, 2);
  try {
    return { jsonSchema: write() };
  } catch (error) {
    const detail = error.problem ?? describe(error);
    const warning = { title: 'This allows more than the template does', detail };
    return { jsonSchema: write({ unrepresentable: 'any' }), warning };
  }
}
