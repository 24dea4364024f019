export const SAMPLES = [
  {
    name: 'API response',
    template: `{
  url: /^https:/,
  rating: Optional(Range(1, 5)),
  posts: [{
    title: String,
    state: ['draft', 'published'],
    tags: [String],
  }],
}`,
    data: `{
  "url": "https://example.com",
  "rating": 7,
  "posts": [
    { "title": "Hello", "state": "draft", "tags": ["news"] },
    { "title": 123, "state": "published", "tags": [] }
  ]
}`,
  },
  {
    name: 'Query string',
    template: `// Text is read as the type that the template asks for.
const query = {
  page: Default(Integer, 1),
  size: Default(Range(1, 100), 20),
  since: Optional(Date),
  tags: Split(String),
};

compile(query, { cast: true, extraKeys: 'strip' });`,
    data: `{
  "page": "2",
  "since": "2024-01-31",
  "tags": "red, green",
  "utm_source": "newsletter"
}`,
  },
  {
    name: 'Sign-up form',
    template: `import { en } from 'hashema/messages'; // or de, es, fr

const fields = {
  email: Trimmed(Format('email')),
  password: Both(String, Length(8)),
  age: Optional(Range(18, 120)),
  news: Boolean,
};

compile(Form(fields), { messages: en });`,
    data: `{
  "email": "ada.example.com",
  "password": "secret",
  "age": "",
  "news": "on"
}`,
  },
  {
    name: 'Union',
    template: `// Two or more templates in brackets are alternatives.
const payment = [
  { method: 'card', last4: /^\\d{4}$/ },
  { method: 'transfer', iban: String },
];

const order = { payments: [payment] };`,
    data: `{
  "payments": [
    { "method": "card", "last4": "4242" },
    { "method": "transfer", "last4": "1881" }
  ]
}`,
  },
  {
    name: 'Recursion',
    template: `const comment = {
  author: String,
  likes: Default(Integer, 0),
  replies: Default([Lazy(() => comment)], []),
};`,
    data: `{
  "author": "Ada",
  "likes": 3,
  "replies": [
    { "author": "Bo", "replies": [{ "author": "Cy" }] }
  ]
}`,
  },
];

export const SAMPLE_JSON_SCHEMA = `{
  "type": "object",
  "properties": {
    "url": { "type": "string", "format": "uri" },
    "rating": { "type": "integer", "minimum": 1, "maximum": 5 }
  },
  "required": ["url"]
}`;
