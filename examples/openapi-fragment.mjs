// One template as an operation's request body and as its response.
import { Default, Describe, Example, exampleOf, Maybe, toJSONSchema } from 'hashema';

const booking = {
  airport: Describe(Example('TXL', /^[A-Z]{3}$/), { description: 'IATA code' }),
  cabin: Default(['economy', 'business'], 'economy'),
  note: Maybe(String),
};

const content = (io) => ({
  'application/json': {
    schema: toJSONSchema(booking, { target: 'openapi-3.0', io }),
    example: exampleOf(booking),
  },
});

const post = {
  requestBody: { required: true, content: content('input') },
  responses: { 201: { description: 'The booking', content: content('output') } },
};
console.log(JSON.stringify({ '/bookings': { post } }, null, 2));
