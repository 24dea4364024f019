// A page of ten posts: a long list of nested records, full of formats.
const VISIBILITIES = ['public', 'followers', 'private'];

export const schema = (t) =>
  t.hash({
    totalCount: t.integer(0, 1_000_000),
    nextPageUrl: t.nullable(t.uri()),
    posts: t.list(
      t.hash({
        id: t.uuid(),
        title: t.text(1, 140),
        permalink: t.uri(),
        visibility: t.oneOf(VISIBILITIES),
        publishedAt: t.dateTime(),
        editedAt: t.nullable(t.dateTime()),
        author: t.hash({ id: t.uuid(), displayName: t.text(1, 80), email: t.optional(t.email()) }),
        tags: t.list(t.text(1, 30), 0, 10),
        likeCount: t.integer(0, 1_000_000),
      }),
      0,
      50,
    ),
  });

export const sample = (fake) => ({
  totalCount: fake.between(10, 5000),
  nextPageUrl: fake.orNull(fake.uri()),
  posts: fake.list(10, 10, () => ({
    id: fake.uuid(),
    title: fake.text(3, 12),
    permalink: fake.uri(),
    visibility: fake.pick(VISIBILITIES),
    publishedAt: fake.dateTime(),
    editedAt: fake.orNull(fake.dateTime()),
    author: { id: fake.uuid(), displayName: fake.name(), email: fake.orAbsent(fake.email()) },
    tags: fake.list(0, 4, () => fake.text(1, 2)),
    likeCount: fake.between(0, 3000),
  })),
});

export const faults = {
  totalCount: -1,
  'posts/0/id': 42,
  'posts/1/title': 'long '.repeat(30),
  'posts/3/permalink': 'example.com/post',
  'posts/4/visibility': 'hidden',
  'posts/4/editedAt': '2024-13-01T12:00:00Z',
  'posts/6/author/email': 'a b@example.com',
  'posts/7/author/id': undefined,
  'posts/8/tags': Array(11).fill('new'),
  'posts/9/likeCount': null,
};
