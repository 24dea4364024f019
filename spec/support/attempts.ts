/** Runs `action` where `new Function` is forbidden, and counts the attempts. */
export function attemptsToGenerate(action) {
  const original = Function;
  let attempts = 0;
  globalThis.Function = new Proxy(original, {
    construct() {
      attempts++;
      throw new EvalError('forbidden');
    },
  });
  try {
    action();
  } finally {
    globalThis.Function = original;
  }
  return attempts;
}
