import { tableOf } from './table';

/** What starts with the sound of an o, before which "o" becomes "u": ocho and once too. */
const O_SOUND = /^(h?[oó]|8|11(\d{3})*(?!\d))/i;

/**
 * Messages in Spanish, for the option `messages` or for `messagesByPath`. The translation is
 * model-written.
 * @example messagesByPath(new Validator({}, { id: Number }).mismatches, es).id; // => ['Obligatorio']
 */
export const es = /* @__PURE__ */ tableOf({
  must: (phrase) => `Debe ser ${phrase}`,
  mustHave: (amount) => `Debe tener ${amount}`,
  and: 'y',
  or: (others, last) => `${others} ${O_SOUND.test(last) ? 'u' : 'o'} ${last}`,
  yes: 'sí',
  no: 'no',
  decimalMark: ',',
  isSingular: (count) => count === 1,
  units: {
    characters: ['carácter', 'caracteres'],
    items: ['elemento', 'elementos'],
    keys: ['entrada', 'entradas'],
  },
  types: {
    text: 'un texto',
    number: 'un número',
    integer: 'un número entero',
    boolean: 'sí o no',
    date: 'una fecha',
    list: 'una lista',
    hash: 'un grupo de campos',
    file: 'un archivo',
  },
  formats: {
    date: 'una fecha, como 2024-01-31',
    time: 'una hora con zona horaria, como 14:30:00Z',
    'date-time': 'una fecha con hora y zona horaria',
    'local-date-time': 'una fecha con hora',
    'local-time': 'una hora, como 14:30',
    duration: 'una duración, como P1DT12H',
    email: 'una dirección de correo electrónico',
    url: 'una dirección web que empiece por http o https',
    uri: 'un URI completo',
    'uri-reference': 'un URI o una dirección relativa',
    hostname: 'un nombre de host',
    uuid: 'un UUID',
    ipv4: 'una dirección IPv4',
    ipv6: 'una dirección IPv6',
    'ipv4-cidr': 'una red IPv4 en notación CIDR',
    'json-pointer': 'un puntero JSON',
  },
  numbers: { from: 'como mínimo', above: 'mayor que', upTo: 'como máximo', below: 'menor que' },
  dates: {
    from: 'igual o posterior al',
    above: 'posterior al',
    upTo: 'igual o anterior al',
    below: 'anterior al',
  },
  between: (min, max, dates) =>
    dates ? `una fecha entre el ${min} y el ${max}` : `un valor entre ${min} y ${max}`,
  multipleOf: (divisor) => `un múltiplo de ${divisor}`,
  amounts: { exactly: 'exactamente', atLeast: 'al menos', atMost: 'como máximo' },
  amountBetween: (min, max) => `entre ${min} y ${max}`,
  sentences: {
    invalid: 'No es válido',
    required: 'Obligatorio',
    notAllowed: 'No está permitido',
    wrongFormat: 'No tiene el formato correcto',
    notAChoice: 'No es un valor permitido',
    accept: 'Debe aceptarse',
    empty: 'Debe estar vacío',
    unknownField: 'Campo desconocido',
    givenTwice: 'Solo debe indicarse una vez',
    fieldMissing: 'Falta un campo obligatorio',
    fieldsMissing: 'Faltan campos obligatorios',
    fieldUnknown: 'Tiene un campo desconocido',
    fieldsUnknown: 'Tiene campos desconocidos',
    fieldTwice: 'Cada campo debe indicarse una sola vez',
    duplicates: 'No debe tener duplicados',
    itemMissing: 'No tiene los elementos necesarios',
    tooDeep: 'Tiene demasiados niveles de anidación',
  },
});
