import { anObjectConformingToSchema } from 'hashema/jest';

expect(1).not.toConformToSchema({ a: String }, { cast: true });
expect(1).toEqual(anObjectConformingToSchema(Number));
// @ts-expect-error -- an unknown option
expect(1).toConformToSchema(String, { strict: true });
