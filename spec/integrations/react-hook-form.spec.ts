import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { createFormControl } from 'react-hook-form';
import { Both, compile, Format, Length, Optional, Range, Refine, RefineAsync } from '../../lib';
import { en } from '../../lib/messages';

const signUp = compile(
  Refine(
    {
      name: RefineAsync(String, async (name) => name !== 'ada', { message: 'That name is taken' }),
      email: Format('email'),
      password: Both(String, Length(12)),
      again: String,
      children: [{ age: Optional(Range(0, 17)) }],
    },
    (form) => form.password === form.again,
    { at: 'again', needs: ['password', 'again'], message: 'The passwords differ' },
  ),
  { cast: true, messages: en },
);

const filledIn = {
  name: 'bo',
  email: 'bo@example.com',
  password: 'correct horse',
  again: 'correct horse',
  children: [{ age: '7' }, { age: '' }],
};

async function submit(defaultValues) {
  const form = createFormControl({ resolver: standardSchemaResolver(signUp), defaultValues });
  const outcome = {};
  await form.handleSubmit(
    (data) => Object.assign(outcome, { data }),
    (errors) => Object.assign(outcome, { errors }),
  )();
  return outcome;
}

describe('react-hook-form', () => {
  it('submits the output', async () => {
    expect(await submit(filledIn)).toEqual({ data: { ...filledIn, children: [{ age: 7 }, {}] } });
  });

  it('shows each message at its field, all at once', async () => {
    const { errors } = await submit({
      name: 'ada',
      password: 'correct horse',
      again: 'horse',
      children: [{ age: '7' }, { age: '40' }],
    });
    expect(errors).toMatchObject({
      name: { message: 'That name is taken' },
      email: { message: 'Required' },
      again: { message: 'The passwords differ' },
    });
    expect(errors.children[1].age.message).toBe('Must be between 0 and 17');
  });

  it('does not show a password', async () => {
    const { errors } = await submit({ ...filledIn, password: 'hunter2' });
    expect(Object.keys(errors)).toEqual(['password']);
    expect(errors.password.message).toBe('Must be at least 12 characters');
  });
});
