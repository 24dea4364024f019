import { isMap, isScalar, isSeq, type ParsedNode, type ScalarTag } from 'yaml';
import { clip } from '../failure';
import { Malformed, type Warn } from './records';
import { lastIndexUpTo, type Source, type Span } from './source';

const CORE_PREFIX = 'tag:yaml.org,2002:';

/** YAML 1.2 allows `!!float 1`, but the parser's own tag needs a point or an exponent. */
export const WHOLE_FLOAT: ScalarTag = {
  tag: `${CORE_PREFIX}float`,
  default: true,
  test: /^[-+]?\d+$/,
  resolve: (text) => Number(text),
};

const typeOf = (node: ParsedNode): string => (isScalar(node) ? typeof node.value : 'collection');

/** The parser leaves a value as a string, a list or a mapping where it does not fit its tag. */
const CORE_TAGS = new Map<string, (node: ParsedNode) => boolean>([
  [`${CORE_PREFIX}str`, (node) => typeOf(node) === 'string'],
  [`${CORE_PREFIX}int`, (node) => typeOf(node) === 'number'],
  [`${CORE_PREFIX}float`, (node) => typeOf(node) === 'number'],
  [`${CORE_PREFIX}bool`, (node) => typeOf(node) === 'boolean'],
  [`${CORE_PREFIX}null`, (node) => isScalar(node) && node.value === null],
  [`${CORE_PREFIX}seq`, isSeq],
  [`${CORE_PREFIX}map`, isMap],
]);

/** As in `!Ref`, `!!python/name:os.sep`, `!e!point` or `!<tag:example.com,2000:point>`. */
const TAG_NAME = /^!(<.+>|([\w-]*!)?\w[\w:./-]*)$/;

/** What follows the first word in an expression such as `!a && b`. */
const OPERATOR = /^\s*(&&|==|[<>]=)/;

/** The tags of a file. The parser drops the ones that it cannot apply, and does not keep their places. */
export class Tags {
  private readonly starts: number[] = [];
  private readonly lengths: number[] = [];

  constructor(
    private readonly source: Source,
    private readonly warn: Warn,
  ) {}

  add({ offset, length }: Span): void {
    this.starts.push(offset);
    this.lengths.push(length);
  }

  /** Throws `Malformed` where a node's tag is wrong or is probably text, and warns of an unknown one. */
  check(node: ParsedNode): void {
    if (!node.tag || isUnderstood(node, node.tag)) return;
    const { text } = this.source;
    const span = this.spanOfTag(node);
    const end = span.offset + span.length;
    const tag = text.slice(span.offset, end);
    const [shown, position] = [clip(tag, 40), this.source.positionAt(span)];
    const fail = (problem: string): never => {
      throw new Malformed(`malformed YAML: ${problem}`, position);
    };
    if (CORE_TAGS.has(node.tag)) fail(`the value is not a valid ${shown}`);
    const asText = `${shown} is read as a tag, not as text; put the value in quotes`;
    if (!TAG_NAME.test(tag) || OPERATOR.test(text.slice(end, end + 10))) fail(asText);
    // `!dist` is more likely text, but nobody means text by `!!python/name:os.sep`.
    if (node.range[0] === node.range[1] && !/^!!\w+[/:]/.test(tag))
      fail(`${asText}, or if it is a tag, write "" after it`);
    this.warn(`the YAML tag ${shown} is unknown, so its value is read without it`, position);
  }

  private spanOfTag(node: ParsedNode): Span {
    // A block mapping starts at its first key, after any tag of that key.
    const key = isMap(node) && !node.flow ? node.items[0].key : undefined;
    const keyHasTag = !!key?.tag && key.range[0] === node.range[0];
    const index = lastIndexUpTo(node.range[0] - 1, this.starts) - Number(keyHasTag);
    return { offset: this.starts[index], length: this.lengths[index] };
  }
}

function isUnderstood(node: ParsedNode, tag: string): boolean {
  // GitLab's schema describes `!reference [job, key]` as the plain list.
  if (tag === '!reference') return isSeq(node);
  // A lone `!` says that the value is a string, which a quoted one is anyway.
  if (tag === '!') return isScalar(node) && node.type !== 'PLAIN';
  return CORE_TAGS.get(tag)?.(node) ?? false;
}
