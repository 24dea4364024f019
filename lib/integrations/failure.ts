import { annotate, type Comparison, type Mismatch } from '../index';
import { print } from '../print/print';
import { excerpt } from '../print/text';

/** What the message of a failed assertion is made from. */
export interface Failure {
  readonly schema: object;
  readonly comparison: Comparison;
  readonly color: boolean;
  readonly showValues: boolean;
}

/** A template or a value that prints longer than this would bury the diagnosis. */
const SHORT = 200;

/** How many mismatches after the first are listed. */
const FURTHER = 3;

export function failureText(failure: Failure): string {
  const sections = failure.comparison.valid()
    ? ['expected the value not to conform to the template, but it does']
    : diagnosis(failure);
  return [...sections, templateAndValue(failure)].filter(Boolean).join('\n\n');
}

function diagnosis({ comparison, color, showValues }: Failure): string[] {
  const { actual, mismatches, truncated } = comparison;
  const [first, ...others] = mismatches;
  const further = others.slice(0, FURTHER).map(oneLine);
  if (others.length > FURTHER) further.push(`… and ${others.length - FURTHER} more, marked above`);
  if (truncated) further.push('… and more mismatches than maxMismatches');
  return [first.message, annotate(actual, mismatches, { color, showValues }), further.join('\n')];
}

function oneLine({ message }: Mismatch): string {
  return excerpt(
    `Also: ${message.replace(/\n\t|\n(?=but|which)/g, ' ').replaceAll('\n', '; ')}`,
    SHORT,
  );
}

/** The template and the value, where each is short. */
function templateAndValue({ schema, comparison, showValues }: Failure): string {
  const template = print(schema, 2 * SHORT);
  const value = showValues ? print(comparison.actual, 2 * SHORT) : '(hidden by showValues: false)';
  return [`Template: ${template}`, `Received: ${value}`]
    .filter((line) => line.length <= SHORT)
    .join('\n');
}
