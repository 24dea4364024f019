import * as matchers from 'hashema/matchers';
import { expect, jest } from '@jest/globals';
import { anObjectConformingToSchema } from 'hashema/jest';

expect(1).not.toConformToSchema({ a: String }, { cast: true });
expect(jest.fn<(user: { id: number }) => void>()).toHaveBeenCalledWith(
  anObjectConformingToSchema({ id: Number }),
);
// @ts-expect-error -- an unknown option
expect(1).toConformToSchema(String, { strict: true });

interface User {
  id: number;
  role: 'admin' | 'guest';
}
declare const user: User;
const shape = { id: Number, role: String };
expect(user).toMatchObject(anObjectConformingToSchema(shape));
expect({ user }).toMatchObject({ user: anObjectConformingToSchema(shape) });

expect.extend({ toConformToSchema: matchers.toConformToSchema });
expect.extend(matchers);
