// What a lambda or a method reference throws, as a bound for `throws E` (JLS 18.2.5).
import type * as J from '../../ast.js';
import { isOpen } from '../../model/open-variable.js';
import type { JavaType } from '../../model/types.js';
import { methodCandidates } from '../calls/candidates.js';
import type { FunctionType } from '../function-types.js';
import type { Model } from '../model.js';
import type { Scope } from '../scope.js';
import { InferenceVariable, instantiate, isProper } from './variable.js';

export function constrainThrown(
  thrown: readonly JavaType[],
  type: FunctionType,
  model: Model,
): void {
  const open = type.thrown.filter((each) => each instanceof InferenceVariable).filter(isOpen);
  if (open.length === 0) return;
  const allowed = [
    model.table.typeNamed('java/lang/RuntimeException'),
    model.table.typeNamed('java/lang/Error'),
    ...type.thrown.filter(isProper),
  ];
  const checked = thrown
    .filter(isProper)
    .map(instantiate)
    .filter((exception) => !allowed.some((each) => model.relations.isSubtype(exception, each)));
  for (const variable of open) {
    variable.isThrown = true;
    for (const exception of checked) variable.addBound('lower', exception);
  }
}

export function thrownByClosing(resource: J.LocalDecl | J.Expr, scope: Scope): readonly JavaType[] {
  const type =
    resource.kind === 'LocalDecl' ? resource.declarators[0]?.symbol?.type : resource.type;
  if (!type) return [];
  const close = methodCandidates(type, 'close', scope).find(
    ({ method }) => method.parameters.length === 0,
  )?.method;
  return close?.thrown.map((thrown) => scope.model.members.typeIn(type, close, thrown)) ?? [];
}

export function uncaught(
  thrown: readonly JavaType[],
  { catches }: J.Try,
  model: Model,
): JavaType[] {
  const caught = catches
    .flatMap(({ parameter: { typeNode } }) =>
      typeNode?.kind === 'UnionTypeNode' ? typeNode.parts : [typeNode],
    )
    .flatMap((node) => node?.type ?? []);
  return thrown
    .filter(isProper)
    .filter((exception) => !caught.some((type) => model.relations.isSubtype(exception, type)));
}
