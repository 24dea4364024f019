import { messagesByPath } from 'hashema';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { languageDetector } from 'hono/language';
import { LANGUAGES } from './languages.mjs';
import { formPage, welcomePage } from './pages.mjs';
import { signUpSchema } from './schema.mjs';

/** The application. `users` stands for a database: a Map by name, in lower case. */
export function createApp(users) {
  const isTaken = async (name) => users.has(name.toLowerCase());
  const schemas = Object.fromEntries(
    Object.entries(LANGUAGES).map(([language, words]) => [language, signUpSchema(words, isTaken)]),
  );

  const app = new Hono();
  app.use(
    languageDetector({
      supportedLanguages: Object.keys(LANGUAGES),
      fallbackLanguage: 'en',
      order: ['header'],
      caches: false,
    }),
  );

  app.get('/', (c) => c.html(formPage(c.get('language'))));

  app.post('/', bodyLimit({ maxSize: 5e6 }), async (c) => {
    const language = c.get('language');
    const sent = await c.req.formData().catch(() => undefined);
    if (!sent) return c.text('The body is not a form', 400);
    const result = await schemas[language].safeParseAsync(sent);
    if (!result.success) {
      return c.html(formPage(language, sent, messagesByPath(result.mismatches)), 422);
    }
    // A real server would keep a hash of the password, and have a unique index on the name.
    const { name, email, age, avatar, news } = result.data;
    users.set(name.toLowerCase(), { name, email, age, avatar, news });
    return c.html(welcomePage(language, result.data), 201);
  });

  return app;
}
