// Everything that is known of the whole program before types are inferred.
import type * as J from '../../java/ast.js';
import type { Exposure } from '../program/exposure.js';
import type { Project } from '../program/project.js';
import type { KotlinUses } from '../interop/kotlin-uses.js';
import { Boundary } from './boundary.js';
import { earlyUsesOf } from './flow/early-reads.js';
import { Effects } from './flow/effects.js';
import { FieldInitialization } from './flow/field-initialization.js';
import { FilledArrays } from './nulls/filled-arrays.js';
import { GenericThrows } from './members/generic-throws.js';
import { Homes } from './members/homes.js';
import { MemberNames } from './members/member-names.js';
import { adoptMirrors } from './members/mirrors.js';
import { RequiredParameters } from './nulls/required-parameters.js';
import { NonNullParameters } from './nulls/strict-types.js';
import { Visibilities } from './members/visibility.js';

export interface Analysis extends Project {
  readonly exposure: Exposure;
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
  readonly exposure: Exposure;
}

export function analyze(project: Project, options: AnalysisOptions): Analysis {
  const { program, usage } = project;
  const { converted, refused, keepApi, kotlin, exposure } = options;
  const boundary = new Boundary(program, usage, converted, keepApi, kotlin, exposure);
  adoptMirrors(program, usage, boundary);
  const effects = new Effects(usage);
  const fields = new FieldInitialization(usage, (field) =>
    earlyUsesOf(project, field.owner).written.has(field),
  );
  const arrays = new FilledArrays({ usage, effects }, converted);
  const required = new RequiredParameters(program, usage, effects);
  const genericThrows = new GenericThrows(program, usage, converted);
  const homes = new Homes(usage, boundary);
  const visibilities = new Visibilities(program, usage, boundary, homes);
  const names = new MemberNames(program, usage, boundary, homes, visibilities);
  return {
    ...project,
    exposure,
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
