// The components of an OpenAPI document, and an operation that refers to them.
import { Default, Describe, Example, exampleOf, Maybe, toJSONSchemas } from 'hashema';

const airport = Describe(Example('TXL', /^[A-Z]{3}$/), { description: 'IATA code' });
const booking = {
  from: airport,
  to: airport,
  cabin: Default(['economy', 'business'], 'economy'),
  note: Maybe(String),
};

const schemas = toJSONSchemas({ Airport: airport, Booking: booking }, { target: 'openapi-3.0' });
const content = {
  'application/json': {
    schema: { $ref: '#/components/schemas/Booking' },
    example: exampleOf(booking),
  },
};

const post = {
  requestBody: { required: true, content },
  responses: { 201: { description: 'The booking', content } },
};
console.log(JSON.stringify({ paths: { '/bookings': { post } }, components: { schemas } }, null, 2));
