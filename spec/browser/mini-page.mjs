/* global document */
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { createElement as h, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { signUp } from './mini-schema.mjs';

const violations = [];
document.addEventListener('securitypolicyviolation', ({ blockedURI }) =>
  violations.push(blockedURI),
);

function SignUp() {
  const { register, handleSubmit, getValues } = useForm({
    resolver: standardSchemaResolver(signUp),
    defaultValues: { topics: [] },
  });
  const [outcome, setOutcome] = useState();

  /** Shows the page's answer beside the server's, which is given the fields as they were typed. */
  async function show(page) {
    const response = await fetch('/sign-up', { method: 'POST', body: JSON.stringify(getValues()) });
    setOutcome({ page, server: await response.json(), violations });
  }
  const messagesOf = (errors) =>
    Object.fromEntries(Object.entries(errors).map(([name, { message }]) => [name, [message]]));
  const onSubmit = handleSubmit(
    (data) => show({ data }),
    (errors) => show({ errors: messagesOf(errors) }),
  );

  return h(
    'form',
    { onSubmit },
    ...['email', 'password', 'again', 'age', 'seats'].map((name) => h('input', register(name))),
    ...['news', 'offers'].map((value) =>
      h('input', { type: 'checkbox', value, ...register('topics') }),
    ),
    h('button', null, 'Sign up'),
    outcome && h('pre', { id: outcome.page.data ? 'data' : 'errors' }, JSON.stringify(outcome)),
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(h(SignUp));
