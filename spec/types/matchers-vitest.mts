import { anObjectConformingToSchema } from 'hashema/vitest';
import { expect, vi } from 'vitest';

expect(1).not.toConformToSchema({ a: String }, { cast: true });
await expect(Promise.resolve(1)).resolves.toConformToSchema(Number);
expect(vi.fn<(user: { id: number }) => void>()).toHaveBeenCalledWith(
  anObjectConformingToSchema({ id: Number }),
);
// @ts-expect-error -- an unknown option
expect(1).toConformToSchema(String, { strict: true });
