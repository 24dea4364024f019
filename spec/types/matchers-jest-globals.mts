import { expect, jest } from '@jest/globals';
import { anObjectConformingToSchema } from 'hashema/jest';

expect(1).not.toConformToSchema({ a: String }, { cast: true });
expect(jest.fn<(user: { id: number }) => void>()).toHaveBeenCalledWith(
  anObjectConformingToSchema({ id: Number }),
);
// @ts-expect-error -- an unknown option
expect(1).toConformToSchema(String, { strict: true });
