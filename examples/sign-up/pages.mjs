// Plain HTML, with no script. Hono's `html` escapes what it is given.
import { html } from 'hono/html';
import { LANGUAGES } from './languages.mjs';

const TYPES = {
  name: 'text',
  email: 'email',
  password: 'password',
  again: 'password',
  age: 'number',
  avatar: 'file',
  news: 'checkbox',
};

function page(language, title, body) {
  return html`<!doctype html>
    <html lang="${language}">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>${title}</title>
      <style>
        body {
          font:
            1rem/1.4 system-ui,
            sans-serif;
          max-width: 24rem;
          margin: 1.5rem auto;
          padding: 0 1rem;
        }
        label {
          display: block;
          margin-top: 0.8rem;
        }
        input:not([type='checkbox']) {
          display: block;
          box-sizing: border-box;
          width: 100%;
          padding: 0.3rem;
          font: inherit;
        }
        input[aria-invalid='true'] {
          border: 2px solid #b00020;
        }
        .error {
          color: #b00020;
          margin: 0.2rem 0 0;
        }
        button {
          margin-top: 1rem;
          padding: 0.4rem 1rem;
          font: inherit;
        }
      </style>
      <h1>${title}</h1>
      ${body}
    </html>`;
}

/** What was sent comes back into its field, but for passwords and files. */
function stateOf(type, sent) {
  if (typeof sent !== 'string' || type === 'password' || type === 'file') return '';
  return type === 'checkbox' ? 'checked' : html`value="${sent}"`;
}

function field(name, label, sent, messages) {
  const type = TYPES[name];
  return html`<label>
      ${label}
      <input
        name="${name}"
        type="${type}"
        ${stateOf(type, sent)}
        aria-invalid="${String(messages.length > 0)}"
        aria-describedby="${name}-error"
      />
    </label>
    <p class="error" id="${name}-error">${messages.join('. ')}</p>`;
}

/** `errors` has the messages by path. Those of `avatar.size` belong to the field `avatar`. */
export function formPage(language, sent = new FormData(), errors = {}) {
  const { labels, says } = LANGUAGES[language];
  const all = Object.entries(errors).map(([path, messages]) => ({
    name: path.split('.')[0],
    messages,
  }));
  const messagesOf = (name) => [
    ...new Set(all.flatMap((error) => (error.name === name ? error.messages : []))),
  ];
  const strays = all.filter(({ name }) => !Object.hasOwn(TYPES, name));
  return page(
    language,
    says.signUp,
    html`<form method="post" enctype="multipart/form-data" novalidate>
      ${strays.map(({ name, messages }) => html`<p class="error">${name}: ${messages[0]}</p>`)}
      ${Object.keys(TYPES).map((name) => field(name, labels[name], sent.get(name), messagesOf(name)))}
      <button>${says.signUp}</button>
    </form>`,
  );
}

export function welcomePage(language, { name }) {
  return page(language, `${LANGUAGES[language].says.welcome}, ${name}`, '');
}
