import ts from 'typescript';

/** The code as JavaScript, with each `// => value` comment as a call of `assert.deepEqual`. */
export function withAssertions(code) {
  let count = 0;
  const { statements } = ts.createSourceFile('sample.mts', code, ts.ScriptTarget.ES2022, true);
  const lines = statements.map((statement) => {
    const wanted = /^\s*\/\/ => (.*)/.exec(code.slice(statement.end))?.[1];
    if (!wanted) return statement.getText();
    count++;
    return `assert.deepEqual(${statement.expression.getText()}, ${wanted});`;
  });
  expect(count).toBe(code.split('// =>').length - 1);
  return ts.transpile(lines.join('\n'), {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
  });
}
