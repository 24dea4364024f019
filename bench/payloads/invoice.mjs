// An invoice with a few lines: more numbers and lengths than formats.
const STATUSES = ['draft', 'open', 'paid', 'void'];
const CURRENCIES = ['EUR', 'USD', 'GBP', 'JPY', 'CHF'];

export const schema = (t) =>
  t.hash({
    id: t.uuid(),
    status: t.oneOf(STATUSES),
    currency: t.oneOf(CURRENCIES),
    issuedAt: t.dateTime(),
    paidAt: t.nullable(t.dateTime()),
    receiptUrl: t.uri(),
    customer: t.hash({ id: t.uuid(), fullName: t.text(1, 100), billingEmail: t.email() }),
    lineItems: t.list(
      t.hash({
        productId: t.uuid(),
        description: t.text(1, 200),
        quantity: t.integer(1, 999),
        unitPrice: t.number(0, 100_000),
        discountRate: t.nullable(t.number(0, 1)),
        isTaxable: t.boolean(),
      }),
      1,
      100,
    ),
    memo: t.optional(t.text(1, 1000)),
  });

export const sample = (fake) => ({
  id: fake.uuid(),
  status: fake.pick(STATUSES),
  currency: fake.pick(CURRENCIES),
  issuedAt: fake.dateTime(),
  paidAt: fake.orNull(fake.dateTime()),
  receiptUrl: fake.uri(),
  customer: { id: fake.uuid(), fullName: fake.name(), billingEmail: fake.email() },
  lineItems: fake.list(3, 8, () => ({
    productId: fake.uuid(),
    description: fake.text(2, 8),
    quantity: fake.between(1, 40),
    unitPrice: fake.between(50, 90_000) / 100,
    discountRate: fake.orNull(fake.between(0, 50) / 100),
    isTaxable: fake.boolean(),
  })),
  memo: fake.orAbsent(fake.text(5, 20)),
});

export const faults = {
  status: 'overdue',
  issuedAt: '31/01/2024',
  receiptUrl: '/receipts/1',
  'customer/fullName': undefined,
  'customer/billingEmail': 'billing@',
  'lineItems/0/quantity': 1.5,
  'lineItems/0/unitPrice': '9.99',
  'lineItems/1/productId': 'sku-1',
  'lineItems/2/description': '',
  'lineItems/2/discountRate': 15,
};
