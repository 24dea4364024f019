// One library's own process for one schema. It answers each message with a timing.

/** Each gives `prepare`, which is not timed, and which gives the function that loads a schema. */
const LIBRARIES = {
  async hashema() {
    const { compile, fromJSONSchema } = await import('../dist/index.mjs');
    return () => (json, first) => {
      const { matches } = compile(fromJSONSchema(json, { formats: false }));
      matches(first);
      return matches;
    };
  },
  async Ajv() {
    const { Ajv } = await import('ajv');
    return () => {
      const ajv = new Ajv({ strict: false, validateFormats: false });
      // An instance compiles its meta-schema along with its first schema.
      ajv.compile({ type: 'string' });
      return (json) => ajv.compile(json);
    };
  },
  async 'ata-validator'() {
    const { Validator } = await import('ata-validator');
    return () => (json, first) => {
      const validator = new Validator(json, { useDefaults: false, assertFormat: false });
      validator.isValidObject(first);
      return (value) => validator.isValidObject(value);
    };
  },
};

const prepare = await LIBRARIES[process.argv[2]]();
let text, values, matches;
let passes = 1;

function timeChecks() {
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    for (let index = 0; index < values.length; index++)
      if (!matches(values[index])) throw new Error(`${process.argv[2]} gave a wrong answer`);
  }
  return performance.now() - start;
}

const TASKS = {
  receive(workload) {
    [text, values] = [JSON.stringify(workload.schema), workload.values];
    prepare()({ type: 'object', properties: { a: { type: 'string' } } }, {});
    return 0;
  },

  /** Milliseconds for a copy of the schema that no cache has seen. */
  load(round) {
    const [json, load] = [{ ...JSON.parse(text), $comment: `${round}` }, prepare()];
    const start = performance.now();
    matches = load(json, values[0]);
    const elapsed = performance.now() - start;
    if (matches(7)) throw new Error(`${process.argv[2]} gave a wrong answer`);
    return elapsed;
  },

  /** It goes by processor time, as the optimiser's own threads fall behind on a busy machine. */
  warm(milliseconds) {
    const start = process.cpuUsage();
    while (process.cpuUsage(start).user < milliseconds * 1000) TASKS.check(10);
    return 0;
  },

  /** Nanoseconds per value, in the fastest batch of a stretch of time. */
  check(milliseconds) {
    const end = performance.now() + milliseconds;
    let fastest = timeChecks();
    while (performance.now() < end) fastest = Math.min(fastest, timeChecks());
    const perPass = fastest / passes;
    passes = Math.ceil(1 / perPass);
    return (perPass * 1e6) / values.length;
  },
};

process.on('message', ([task, argument]) => process.send(TASKS[task](argument))).send('ready');
