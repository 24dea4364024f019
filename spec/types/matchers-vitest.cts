import 'hashema/vitest';
import { expect } from 'vitest';

expect(1).not.toConformToSchema({ a: String }, { cast: true });
