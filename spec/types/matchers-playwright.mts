import { expect as base } from '@playwright/test';
import * as matchers from 'hashema/matchers';

const { anObjectConformingToSchema, toConformToSchema } = matchers;
const expect = base.extend({ toConformToSchema });

expect(1).not.toConformToSchema({ a: String }, { cast: true });
base.extend(matchers)(1).toConformToSchema(Number);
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
