// A node type that judges one value. `check` is all that it needs; the rest is optional.
import { compile, Schema, toJSONSchema } from 'hashema';

function passesLuhn(digits) {
  const sum = [...digits].reverse().reduce((total, digit, index) => {
    const value = index % 2 ? digit * 2 : Number(digit);
    return total + (value > 9 ? value - 9 : value);
  }, 0);
  return sum % 10 === 0;
}

class CardNumber extends Schema {
  check(value) {
    return typeof value === 'string' && /^\d{12,19}$/.test(value) && passesLuhn(value);
  }

  mismatchCode() {
    return 'card_number';
  }

  mismatchParams() {
    return { minDigits: 12, maxDigits: 19 };
  }

  emit(code, value) {
    return `${code.constant(this)}.check(${value})`;
  }

  jsonSchema() {
    return { type: 'string', format: 'card-number' };
  }
}

const payment = compile({ card: new CardNumber() });
console.log(payment.matches({ card: '4242424242424242' }));
console.log(payment.compare({ card: '4242424242424241' }).failureMessage);
console.log(toJSONSchema(payment).properties);
