// What a lambda or a method reference throws, as a bound for `throws E` (JLS 18.2.5).
import { isOpen } from '../../model/open-variable.js';
import type { JavaType } from '../../model/types.js';
import type { FunctionType } from '../function-types.js';
import type { Model } from '../model.js';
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
