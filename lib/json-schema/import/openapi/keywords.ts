// The keywords that OpenAPI's authors use otherwise than JSON Schema does.
import { STRING } from '../json-types';
import type { JSONPlace } from '../locate/place';
import type { Subschema } from '../model';
import { beside, KEYWORDS, numbers, strings, type Keyword, type Keywords } from '../read/keywords';
import { numberAt, textAt } from '../read/operands';

const type: Keyword = {
  read(schema, place, reader) {
    if (place.json !== 'file') return KEYWORDS.type.read(schema, place, reader);
    schema.types &= STRING;
    strings(schema).binary = true;
  },
};

const format: Keyword = {
  read(schema, place, reader) {
    if (place.json === 'binary') strings(schema).binary = true;
    else KEYWORDS.format.read(schema, place, reader);
  },
};

/** This is how 3.1 says `format: binary`. */
const contentMediaType: Keyword = {
  read(schema, place) {
    if (!beside(place, 'contentEncoding') && !/json|^text\//.test(textAt(place)))
      strings(schema).binary = true;
  },
};

/** A flag, as up to 3.0, or a number, as from 3.1. The bound beside a flag reads that itself. */
function exclusiveBound(side: 'lower' | 'upper'): Keyword {
  return {
    read(schema: Subschema, place: JSONPlace) {
      if (typeof place.json !== 'boolean')
        numbers(schema)[side].push({ limit: numberAt(place), exclusive: true });
    },
  };
}

export function openAPIKeywords(strict: boolean): Keywords {
  const keywords = { ...KEYWORDS, type, format, contentMediaType };
  if (strict) return keywords;
  const [exclusiveMinimum, exclusiveMaximum] = [exclusiveBound('lower'), exclusiveBound('upper')];
  return { ...keywords, exclusiveMinimum, exclusiveMaximum };
}
