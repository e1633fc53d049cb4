// Everything that is known of the whole program before types are inferred.
import type * as J from '../../java/ast.js';
import type { JavaProgram } from '../../java/model/program.js';
import type { ProjectFacts } from '../api.js';
import type { KotlinUses } from '../interop/kotlin-uses.js';
import { Boundary } from './boundary.js';
import { Effects } from './effects.js';
import { FieldInitialization } from './field-initialization.js';
import { FilledArrays } from './filled-arrays.js';
import { GenericThrows } from './generic-throws.js';
import { Homes } from './homes.js';
import { MemberNames } from './member-names.js';
import { adoptMirrors } from './mirrors.js';
import { RequiredParameters } from './required-parameters.js';
import { NonNullParameters } from './strict-types.js';
import { Usage } from './usage.js';
import { Visibilities } from './visibility.js';

export interface Analysis {
  readonly program: JavaProgram;
  readonly facts: ProjectFacts;
  readonly usage: Usage;
  readonly boundary: Boundary;
  readonly effects: Effects;
  readonly fields: FieldInitialization;
  readonly arrays: FilledArrays;
  readonly required: RequiredParameters;
  readonly genericThrows: GenericThrows;
  readonly homes: Homes;
  readonly visibilities: Visibilities;
  readonly names: MemberNames;
  readonly nonNullParameters: NonNullParameters;
  /** The files that were to be converted, and stay Java. */
  readonly refused: ReadonlySet<J.CompilationUnit>;
}

export interface AnalysisOptions {
  readonly converted: ReadonlySet<J.CompilationUnit>;
  readonly refused: ReadonlySet<J.CompilationUnit>;
  readonly keepApi: boolean;
  readonly kotlin: KotlinUses;
  readonly facts?: ProjectFacts;
}

export function analyze(program: JavaProgram, options: AnalysisOptions): Analysis {
  const { converted, refused, keepApi, kotlin, facts = {} } = options;
  const usage = new Usage(program, converted);
  const boundary = new Boundary(program, usage, converted, keepApi, kotlin, facts);
  adoptMirrors(program, usage, boundary);
  const effects = new Effects(usage);
  const fields = new FieldInitialization(usage);
  const arrays = new FilledArrays({ usage, effects }, converted);
  const required = new RequiredParameters(program, usage, effects);
  const genericThrows = new GenericThrows(program, usage, converted);
  const homes = new Homes(usage, boundary);
  const visibilities = new Visibilities(program, usage, boundary, homes);
  const names = new MemberNames(program, usage, boundary, homes, visibilities);
  return {
    program,
    facts,
    usage,
    boundary,
    effects,
    fields,
    arrays,
    required,
    genericThrows,
    homes,
    visibilities,
    names,
    nonNullParameters: new NonNullParameters(program, converted),
    refused,
  };
}
