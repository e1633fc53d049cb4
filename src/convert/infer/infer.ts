// Infers nullability and mutability over the whole program, context included.
import type * as J from '../../java/ast.js';
import type { Analysis } from '../analysis/analysis.js';
import { isStatic } from '../program/java-types.js';
import { collectClass } from './collect/declarations.js';
import { collectEvidence, findRequiredParameters } from './nulls/evidence.js';
import { Inference } from './inference.js';
import { collectKotlinEvidence, declareOverriddenByKotlin } from './nulls/kotlin-evidence.js';
import {
  constrainDiamonds,
  constrainOuterInstance,
  constrainOverride,
  constrainTwins,
  declareMappedOverrides,
} from './inheritance/overrides.js';
import { settleGates } from './fail-fast/settle.js';

export interface InferenceFailure {
  readonly unit: J.CompilationUnit;
  readonly error: unknown;
  readonly offset: number;
}

export function infer(
  analysis: Analysis,
  onFailure: (failure: InferenceFailure) => void,
  failsFast: (unit: J.CompilationUnit) => boolean = () => false,
): Inference {
  const inference = new Inference(analysis);
  const { program, usage, boundary } = analysis;
  for (const symbol of usage.classes) {
    if (boundary.isConverted(symbol)) declareMappedOverrides(inference, symbol);
    findRequiredParameters(inference, symbol);
  }
  declareOverriddenByKotlin(inference);
  collectKotlinEvidence(inference);
  for (const symbol of usage.classes) {
    collectEvidence(inference, symbol);
    if (boundary.isConverted(symbol)) {
      constrainDiamonds(inference, symbol);
      constrainTwins(inference, symbol);
      constrainOuterInstance(inference, symbol);
    }
    for (const method of symbol.methods) {
      if (isStatic(method)) continue;
      for (const overridden of program.overriddenMethods(method)) {
        constrainOverride(inference, symbol, method, overridden);
      }
    }
  }
  for (const { site, method, implemented } of usage.inheritedImplementations) {
    constrainOverride(inference, site, method, implemented);
  }
  for (const unit of program.units) {
    for (const declaration of unit.types) {
      try {
        collectClass(inference, declaration);
      } catch (error) {
        onFailure({ unit, error, offset: declaration.start });
      }
    }
  }
  inference.defensiveTests.settle(inference.solver);
  inference.assertedResults.settle(inference);
  constrainBounds(inference);
  inference.avoidableAssertions = settleGates(
    inference,
    ({ unit }) => unit !== undefined && failsFast(unit),
  );
  inference.constraints.solve();
  return inference;
}

/** In `Builder<I, T>` with `I : Source<T>`, the two places where T stands have to agree. */
function constrainBounds({ shapes, algebra, constraints }: Inference): void {
  for (let shape = shapes.bounded.pop(); shape; shape = shapes.bounded.pop()) {
    const bindings = algebra.bindingsOf(shape);
    for (const [parameter, given] of bindings) {
      const argument =
        given.kind === 'wildcard' ? given.variance === 'extends' && given.bound : given;
      if (!argument) continue;
      for (const bound of shapes.boundsOf(parameter)) {
        const limit = algebra.lower(algebra.substitute(bound, bindings));
        if (limit && bound.kind === 'variable') constraints.flow(argument, limit);
        else if (limit) constraints.flowContents(argument, limit);
      }
    }
  }
}
