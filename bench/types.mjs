// The type instantiations that tsc needs for a wide and a deep schema, and for reading their output.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { printTable } from './table.mjs';

const LIBRARIES = {
  hashema: {
    importing: `import { compile, Optional } from '../dist/index.mjs';`,
    hash: (fields) => `{ ${fields} }`,
    leaves: ['Optional(Number)', 'String', '[Boolean]'],
    schema: (template) => `compile(${template})`,
  },
  zod: {
    importing: `import * as z from 'zod';`,
    hash: (fields) => `z.strictObject({ ${fields} })`,
    leaves: ['z.number().optional()', 'z.string()', 'z.array(z.boolean())'],
    schema: (template) => template,
  },
};

const SHAPES = {
  '300 keys'({ hash, leaves }) {
    const keys = Array.from({ length: 300 }, (_, index) => `k${index}`);
    const template = hash(keys.map((key, index) => `${key}: ${leaves[index % 3]}`));
    return { template, reads: keys.map((key) => `data.${key}`) };
  },
  '20 levels'({ hash, leaves }) {
    const levels = Array.from({ length: 20 });
    const template = levels.reduce((inner) => hash(`n: ${leaves[0]}, next: ${inner}`), leaves[1]);
    return { template, reads: [`data${'.next'.repeat(20)}.length`] };
  },
};

function instantiationsOf(source) {
  const file = fileURLToPath(new URL('measured.mts', import.meta.url));
  const options = { strict: true, noEmit: true, skipLibCheck: true, module: ts.ModuleKind.Node20 };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const [error] = ts.getPreEmitDiagnostics(program);
  if (error) throw new Error(ts.formatDiagnostic(error, host));
  return program.getInstantiationCount();
}

const rows = Object.entries(SHAPES).map(([shape, make]) => [
  shape,
  ...Object.values(LIBRARIES).map((library) => {
    const { template, reads } = make(library);
    const schema = library.schema(template);
    return instantiationsOf(
      `${library.importing} const data = ${schema}.parse(0); export default [${reads}];`,
    );
  }),
]);
printTable('Type instantiations', ['Schema', ...Object.keys(LIBRARIES)], rows);
