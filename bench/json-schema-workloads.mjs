// Real JSON Schemas from the development dependencies, each with values that match it.
import { createRequire } from 'node:module';

const require = createRequire(new URL('../package.json', import.meta.url));
const asJSON = (value) => JSON.parse(JSON.stringify(value));

/** The option schema and the default options of each rule of ESLint and typescript-eslint. */
function lintRules() {
  const { builtinRules } = require('eslint/use-at-your-own-risk');
  const typescriptRules = Object.entries(require('typescript-eslint').plugin.rules);
  const rules = [...builtinRules, ...typescriptRules.map(([name, rule]) => [`ts/${name}`, rule])];
  return rules
    .filter(([, { meta }]) => Object.keys(meta.schema ?? {}).length)
    .map(([name, { meta, defaultOptions }]) => ({
      name,
      schema: Array.isArray(meta.schema)
        ? { type: 'array', items: meta.schema, maxItems: meta.schema.length }
        : meta.schema,
      options: meta.defaultOptions ?? defaultOptions ?? [],
    }));
}

function lintRule(wanted) {
  const { schema, options } = lintRules().find(({ name }) => name === wanted);
  return { schema, values: [options] };
}

/** One schema for the options of all the rules, as an editor has for a configuration file. */
function lintConfig() {
  const rules = lintRules().filter(({ schema }) => !JSON.stringify(schema).includes('"$ref"'));
  const properties = Object.fromEntries(rules.map(({ name, schema }) => [name, schema]));
  const settings = rules.map(({ name, options }) => [name, options]);
  const everyFifth = (start) => Object.fromEntries(settings.filter((_, at) => at % 5 === start));
  return {
    schema: { type: 'object', properties, additionalProperties: false },
    values: [0, 1, 2, 3, 4].map(everyFifth),
  };
}

function mcpSchema(name) {
  const schema = require('@modelcontextprotocol/sdk/types.js')[name];
  return require('zod').toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    unrepresentable: 'any',
  });
}

const MCP_REQUESTS = [
  { method: 'ping' },
  { method: 'tools/list', params: { cursor: 'page-2' } },
  { method: 'tools/call', params: { name: 'search', arguments: { query: 'tides', limit: 5 } } },
  { method: 'resources/read', params: { uri: 'file:///notes.txt', _meta: { progressToken: 7 } } },
  { method: 'prompts/get', params: { name: 'review', arguments: { language: 'en' } } },
  {
    method: 'initialize',
    params: {
      protocolVersion: '2025-06-18',
      capabilities: { roots: { listChanged: true }, sampling: {} },
      clientInfo: { name: 'editor', version: '1.4.0' },
    },
  },
];

const WORKLOADS = {
  'draft 7 meta-schema': () => {
    // Under its own `$id`, Ajv would hand back the copy that it has already.
    const { $id: _id, ...schema } = require('ajv/dist/refs/json-schema-draft-07.json');
    return { schema, values: lintRules().map((rule) => rule.schema) };
  },
  'Jest configuration': () => {
    const config = require('./jest.config.js');
    return {
      schema: require('@jest/schemas').InitialOptions,
      values: [config, ...config.projects],
    };
  },
  'ESLint rule options': lintConfig,
  'naming-convention': () => lintRule('ts/naming-convention'),
  'member-ordering': () => lintRule('ts/member-ordering'),
  'MCP requests': () => ({ schema: mcpSchema('ClientRequestSchema'), values: MCP_REQUESTS }),
};

export const WORKLOAD_NAMES = Object.keys(WORKLOADS);

export function loadWorkload(name) {
  const { schema, values } = asJSON(WORKLOADS[name]());
  return { schema: { ...schema, $schema: 'http://json-schema.org/draft-07/schema#' }, values };
}
