// Configuration from environment variables. Try `PORT=http node examples/env-config.mjs`.
import { Both, compile, Default, Format, Integer, Range, report } from 'hashema';

const config = compile(
  {
    port: Default(Both(Integer, Range(1, 65535)), 3000),
    logLevel: Default(['debug', 'info', 'error'], 'info'),
    databaseUrl: Default(Format('uri'), 'postgres://localhost/app'),
    maintenance: Default(Boolean, false),
  },
  // LOG_LEVEL fills logLevel, other variables are dropped, and no secret reaches a message.
  { cast: true, indifferentAccess: 'case', extraKeys: 'strip', showValues: false },
);

const result = config.safeParse(process.env);
if (result.success) {
  console.log(result.data);
} else {
  console.error(report(result.mismatches));
  process.exitCode = 1;
}
