// A file that is refused stays Java, which changes what the others must keep and may get some of them
// refused too. So analysis, inference and translation repeat until a round refuses nothing.
import type * as J from '../java/ast.js';
import type { JavaProgram } from '../java/model/program.js';
import type * as K from '../kotlin/ast.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { analyze, type Analysis } from './analysis/analysis.js';
import type { ConversionRequest, ExposedDeclaration } from './api.js';
import { infer, type InferenceFailure } from './infer/infer.js';
import { Inference } from './infer/inference.js';
import type { Exposure } from './program/exposure.js';
import type { KotlinUses } from './interop/kotlin-uses.js';
import { countChangedSignatures } from './signatures.js';
import { checkAccess } from './translate/declarations/access-check.js';
import { Context } from './translate/context.js';
import { translateFile } from './translate/file.js';
import { Symbols } from './translate/symbols.js';
import { Usage } from './program/usage.js';
import { findExposure } from './exposure/exposure.js';
import { exposedIn } from './exposed-declarations.js';
import { isAssumed } from '../rules/engine/assumptions.js';

export interface Translation {
  readonly file: K.File;
  readonly notes: readonly Diagnostic[];
  readonly exposed: readonly ExposedDeclaration[];
}

export interface Translated {
  readonly translations: Map<J.CompilationUnit, Translation>;
  readonly changedSignatures: number;
  readonly avoidableAssertions: number;
}

type Refuse = (failure: InferenceFailure) => void;

export function translateAll(
  request: ConversionRequest,
  program: JavaProgram,
  candidates: ReadonlySet<J.CompilationUnit>,
  kotlin: KotlinUses,
  onRefusal: Refuse,
): Translated {
  const converted = new Set(candidates);
  const refuse: Refuse = (failure) => {
    if (converted.delete(failure.unit)) onRefusal(failure);
  };
  // It does not depend on which files are converted.
  let exposure: Exposure | undefined;
  const runRound = (): Translated | undefined => {
    const wanted = converted.size;
    const { keepApi = false, facts = {} } = request;
    const refused = new Set([...candidates].filter((unit) => !converted.has(unit)));
    const project = {
      program,
      facts,
      usage: new Usage(program, converted),
      kotlinPackages: kotlin.packages,
    };
    const analysis = analyze(project, {
      converted: new Set(converted),
      refused,
      keepApi,
      kotlin,
      exposure: (exposure ??= findExposure(project)),
    });
    // One refusal spreads to others mostly through package access, which the analysis alone shows.
    if (wanted < candidates.size) refuseInaccessible(analysis, refuse);
    if (converted.size < wanted) return undefined;

    const inference = infer(
      analysis,
      refuse,
      ({ source }) => isAssumed('fail-fast', request) && !request.exactPaths?.includes(source.path),
    );
    const symbols = new Symbols(analysis);
    const translations = new Map<J.CompilationUnit, Translation>();
    for (const [done, unit] of [...converted].entries()) {
      request.onProgress?.('translating', done, wanted);
      const context = new Context(inference, symbols, unit);
      try {
        translations.set(unit, {
          file: translateFile(context),
          notes: context.notes,
          exposed: exposedIn(analysis, unit),
        });
      } catch (error) {
        refuse({ unit, error, offset: context.offset });
      }
      // The rest of the round only looks for more refusals.
      if (converted.size < wanted) translations.clear();
    }
    if (converted.size < wanted) return undefined;
    return {
      translations,
      avoidableAssertions: inference.avoidableAssertions,
      changedSignatures: keepApi ? 0 : countChangedSignatures(inference),
    };
  };

  for (;;) {
    const translated = runRound();
    if (translated) return translated;
  }
}

function refuseInaccessible(analysis: Analysis, refuse: Refuse): void {
  const unsolved = new Inference(analysis);
  const symbols = new Symbols(analysis);
  for (const symbol of analysis.usage.classes) {
    const { unit } = symbol;
    if (!unit || !analysis.boundary.isConverted(symbol)) continue;
    try {
      checkAccess(new Context(unsolved, symbols, unit), symbol);
    } catch (error) {
      refuse({ unit, error, offset: symbol.declaration?.start ?? 0 });
    }
  }
}
