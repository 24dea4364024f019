// One user, with a profile, an address and a few memberships.
const PLANS = ['free', 'team', 'business', 'enterprise'];
const ROLES = ['owner', 'admin', 'member', 'guest'];

export const schema = (t) =>
  t.hash({
    id: t.uuid(),
    email: t.email(),
    displayName: t.text(1, 80),
    plan: t.oneOf(PLANS),
    isVerified: t.boolean(),
    createdAt: t.dateTime(),
    lastSeenAt: t.nullable(t.dateTime()),
    profile: t.hash({
      avatarUrl: t.nullable(t.uri()),
      bio: t.optional(t.text(1, 500)),
      birthYear: t.integer(1900, 2020),
      recoveryEmail: t.nullable(t.email()),
    }),
    address: t.hash({
      street: t.text(1, 120),
      postalCode: t.text(3, 10),
      countryCode: t.text(2, 2),
    }),
    memberships: t.list(
      t.hash({ teamId: t.uuid(), role: t.oneOf(ROLES), joinedAt: t.dateTime() }),
      1,
      20,
    ),
  });

export const sample = (fake) => ({
  id: fake.uuid(),
  email: fake.email(),
  displayName: fake.name(),
  plan: fake.pick(PLANS),
  isVerified: fake.boolean(),
  createdAt: fake.dateTime(),
  lastSeenAt: fake.orNull(fake.dateTime()),
  profile: {
    avatarUrl: fake.orNull(fake.uri()),
    bio: fake.orAbsent(fake.text(5, 30)),
    birthYear: fake.between(1940, 2008),
    recoveryEmail: fake.orNull(fake.email()),
  },
  address: {
    street: fake.text(2, 4),
    postalCode: String(fake.between(1000, 99999)),
    countryCode: fake.pick(['DE', 'PT', 'US', 'JP']),
  },
  memberships: fake.list(1, 3, () => ({
    teamId: fake.uuid(),
    role: fake.pick(ROLES),
    joinedAt: fake.dateTime(),
  })),
});

export const faults = {
  id: '12345',
  email: 'ada.example.com',
  displayName: '',
  plan: 'gold',
  isVerified: 'yes',
  'profile/avatarUrl': 'my picture',
  'profile/birthYear': 1850,
  'address/street': undefined,
  'address/countryCode': 'Portugal',
  'memberships/0/joinedAt': 'yesterday',
};
