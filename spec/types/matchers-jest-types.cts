import { anObjectConformingToSchema } from 'hashema/jest';

expect(1).not.toConformToSchema({ a: String }, { cast: true });
expect(1).toEqual(anObjectConformingToSchema(Number));
// @ts-expect-error -- an unknown option
expect(1).toConformToSchema(String, { strict: true });

interface User {
  id: number;
  role: 'admin' | 'guest';
}
declare const user: User;
const shape = { id: Number, role: String };
expect(user).toEqual<User>(anObjectConformingToSchema(shape));
expect({ user }).toEqual<{ user: User }>({ user: anObjectConformingToSchema(shape) });
expect([user]).toEqual<User[]>([anObjectConformingToSchema(shape)]);
expect(user).toEqual<User>({ id: anObjectConformingToSchema(Number), role: 'admin' });
expect({ user }).toMatchObject<{ user: User }>({ user: anObjectConformingToSchema(shape) });
const kept = anObjectConformingToSchema({ id: Number, role: ['admin', 'guest'] });
expect(user).toEqual<User>(kept);
expect(user).toMatchObject(anObjectConformingToSchema(shape));
expect({ user }).toMatchObject({ user: anObjectConformingToSchema(shape) });
