import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

declare function of<const T extends h.Template>(template: T): h.Infer<T>;

class Private {
  private constructor(readonly cents: number) {}
}
class Protected {
  protected constructor(readonly name: string) {}
}
class Heir extends Protected {
  readonly heir = true;
}
abstract class Abstract {
  protected constructor(readonly sides: number) {}
}
class Box<T> {
  private constructor(readonly content: T) {}
}

type Instances = [Private, Protected, Heir, Abstract, Box<unknown>];
expectTypeOf(of(h.Tuple([Private, Protected, Heir, Abstract, Box]))).toEqualTypeOf<Instances>();
expectTypeOf(
  of(
    h.Tuple([
      h.InstanceOf(Private),
      h.InstanceOf(Protected),
      h.InstanceOf(Heir),
      h.InstanceOf(Abstract),
      h.InstanceOf(Box),
    ]),
  ),
).toEqualTypeOf<Instances>();
expectTypeOf(of(h.Like({ price: Private }))).toEqualTypeOf<{ price: Private }>();
expectTypeOf(of(h.InstanceOf(function () {}))).toBeUnknown();
