import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { measure, measureOf } from '../../core/measure';
import type { MismatchCode, Params } from '../../core/mismatch';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Chained } from '../../types/chain';
import type { RequiredNode, Template } from '../../types/infer';
import type { Does, WaitsOf } from '../../types/waits';
import { assertNotRenamed } from '../kit/assertions';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { STRING } from '../scalars/type';

/** A string, which is changed and then checked by a node. */
class NormalizedSchema extends BuiltInNode {
  /** `castsText`: a cast within may have made another value of the string, and that passes again. */
  constructor(
    private readonly name: string,
    private readonly normalize: (text: string) => string,
    private readonly inner: SchemaNode,
    private readonly castsText: boolean,
  ) {
    super(measure([inner], true));
  }

  /** It does not say `wraps`, since `inner` sees other text: its literals are not this node's. */
  override '~structure'(): Structure {
    return { peers: [this.inner] };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (typeof value === 'string') return walk.delegate(this.inner, this.normalize(value));
    return this.castsText ? walk.delegate(this.inner, value) : walk.fail(this, value);
  }

  override mismatchCode(): MismatchCode {
    return 'type';
  }

  override mismatchParams(): Params {
    return { type: 'String' };
  }

  override '~expression'(): unknown {
    return helperCall(this.name, this.inner);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const text = code.variable();
    const isText = `typeof ${value}==="string"`;
    const read = `${text}=${isText}?${code.constant(this.normalize)}(${value}):${value}`;
    return `${this.castsText || isText}&&(${read},${code.check(this.inner, text, output)})`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { inner } = this;
    const isText = json.io === 'input' || !measureOf(inner).converts;
    const schema = isText ? json.allOf([STRING, inner]) : json.of(inner);
    json.reshapes++;
    return schema;
  }

  override example(make: ExampleMaker): unknown {
    const [example] = make.ofAny([this.inner]);
    return make.pick(
      this,
      typeof example === 'string' ? [this.normalize(example)] : [`${example}`],
    );
  }
}

function normalized<Node extends SchemaNode>(
  name: string,
  normalize: (text: string) => string,
  template: unknown,
): Node {
  return helper(helperCall(name, template), (context) => {
    const inner = assertNotRenamed(context.compile(template), context);
    const castsText = context.options.cast && measureOf(inner).converts;
    return new NormalizedSchema(name, normalize, inner, castsText);
  });
}

/**
 * Removes the white space at both ends of a string, and then checks it against the template.
 * @example compile(Trimmed(Length(1, 80))).parse(' Ada '); // => 'Ada'
 */
function trimmedHelper<const T extends Template>(
  template: T,
): RequiredNode<Chained<[StringConstructor, T]>['output'], string, WaitsOf<T> & Does<'transform'>> {
  return normalized('Trimmed', (text) => text.trim(), template);
}

export const Trimmed = /* @__PURE__ */ defineHelper('Trimmed', 1, trimmedHelper);

/**
 * Converts a string to lower case, and then checks it against the template.
 * @example compile(Lowercased(['get', 'post'])).parse('GET'); // => 'get'
 */
function lowercasedHelper<const T extends Template>(
  template: T,
): RequiredNode<Chained<[StringConstructor, T]>['output'], string, WaitsOf<T> & Does<'transform'>> {
  return normalized('Lowercased', (text) => text.toLowerCase(), template);
}

export const Lowercased = /* @__PURE__ */ defineHelper('Lowercased', 1, lowercasedHelper);
