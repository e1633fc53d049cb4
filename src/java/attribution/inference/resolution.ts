// Choosing values for inference variables (JLS 18.4), in the order that javac does.
import { glb, lub } from '../../model/lattice.js';
import { isOpen } from '../../model/open-variable.js';
import { UNBOUNDED, UNKNOWN } from '../../model/type-factory.js';
import type { CapturedType, JavaType } from '../../model/types.js';
import type { Model } from '../model.js';
import { components } from './components.js';
import { freeVariables, type InferenceVariable, instantiate, isProper } from './variable.js';

type Step = (variable: InferenceVariable, model: Model) => JavaType | undefined;

export function dependenciesOf({ bounds }: InferenceVariable): InferenceVariable[] {
  return freeVariables([...bounds.equal, ...bounds.lower, ...bounds.upper]);
}

function properOnes(bounds: readonly JavaType[]): JavaType[] {
  return bounds.filter(isProper).map(instantiate);
}

const fromEqual: Step = ({ bounds }) => bounds.equal.find(isProper);

const fromLower: Step = ({ bounds }, model) => {
  const lower = properOnes(bounds.lower);
  return lower.length > 0 ? lub(lower, model) : undefined;
};

const fromUpper: Step = ({ bounds, isThrown, isObscured }, model) => {
  const upper = properOnes(bounds.upper);
  if (isThrown) {
    const unchecked = model.table.typeNamed('java/lang/RuntimeException');
    if (upper.every((bound) => model.relations.isSubtype(unchecked, bound))) return unchecked;
  }
  if (upper.length > 0) return glb(upper, model.hierarchy);
  return isObscured ? UNKNOWN : undefined;
};

const unconstrained: Step = ({ bounds }, model) =>
  bounds.equal.every(isOpen) && bounds.upper.every(isOpen) ? model.hierarchy.object : undefined;

/** Gives a value to each variable, and first to those that it depends on. */
export function resolve(variables: readonly InferenceVariable[], model: Model): void {
  for (const group of components(variables.filter(isOpen), dependenciesOf)) {
    for (let open = group.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
      resolveSome(open, model);
    }
  }
}

function resolveSome(variables: readonly InferenceVariable[], model: Model): void {
  const apply = (step: Step): { progressed: boolean; holds: boolean } => {
    const values = variables.map((variable) => step(variable, model));
    let holds = true;
    variables.forEach((variable, index) => {
      const value = values[index];
      if (value && !variable.value && !variable.assign(value)) holds = false;
    });
    return { progressed: values.some((value) => value !== undefined), holds };
  };
  const succeeds = (step: Step): boolean =>
    model.trail.attempt(() => {
      const { progressed, holds } = apply(step);
      return progressed && holds;
    });

  if (apply(fromEqual).progressed || apply(fromLower).progressed) return;
  if (!succeeds(fromUpper) && !succeeds(unconstrained)) assignFreshTypes(variables, model);
}

/** For bounds such as `T extends Comparable<T>`, which no type at hand satisfies. */
function assignFreshTypes(variables: readonly InferenceVariable[], model: Model): void {
  const fresh = variables.map((variable) => {
    const type: CapturedType = {
      kind: 'captured',
      wildcard: UNBOUNDED,
      upper: model.hierarchy.object,
    };
    // A bare variable as a bound could make two captures each other's supertype.
    return { variable, type, bounds: variable.bounds.upper.filter((bound) => !isOpen(bound)) };
  });
  for (const { variable, type } of fresh) {
    variable.value = type;
    model.trail.record(() => (variable.value = undefined));
  }
  for (const { type, bounds } of fresh) type.upper = glb(bounds.map(instantiate), model.hierarchy);
}
