// Judges an attempt by the project's own build and tests.
import { dirname, join } from 'node:path';
import type { ConversionResult } from '../../convert/api.js';
import { moduleOf, sourceSetOf } from '../../project/builds/project.js';
import { CommandError } from '../../project/errors.js';
import { kotlinPathOf } from '../../project/files.js';
import type { Workspace } from '../../project/workspace.js';
import type { SourceFile } from '../../text/source-file.js';
import { outputsOf } from '../convert/convert-files.js';
import { type Fault, isGone } from '../convert/repair/fault.js';
import { type Baseline, faultsOf } from './baseline.js';
import type { BuildSetup, ChangedFile } from './build-setup.js';
import type { Builder, BuildRun } from './builder.js';
import type { WorkCopy } from './work-copy.js';

export interface Court {
  readonly copy: WorkCopy;
  readonly builder: Builder;
  readonly baseline: Baseline;
  readonly workspace: Workspace;
  /** Absent for a build that ktify cannot read. */
  readonly setup?: BuildSetup;
  readonly withTests: boolean;
  readonly onBuild: (testClasses: readonly string[] | undefined) => void;
}

export class BuildJudge {
  private base?: {
    readonly run: BuildRun;
    readonly faults: readonly Fault[];
    readonly hasTests: boolean;
  };

  constructor(private readonly court: Court) {}

  async judge(result: ConversionResult, testClasses?: readonly string[]): Promise<Fault[]> {
    const { workspace, copy, baseline } = this.court;
    const outputs = outputsOf({ ...result, workspace });
    const changes = new Map<string, Buffer | undefined>(
      this.buildChanges(result).map(({ path, after }) => [path, after]),
    );
    for (const { javaPath, kotlin } of outputs)
      changes.set(javaPath, undefined).set(kotlinPathOf(javaPath), kotlin);
    copy.show(changes);
    const tests = this.court.withTests ? testClasses : [];
    const faults = faultsOf(await this.build(tests), baseline, tests);
    return faults.map((fault) => withSourceLine(fault, changes.get(fault.file ?? '')));
  }

  buildChanges({ files }: ConversionResult): ChangedFile[] {
    const converted = new Set(
      files.filter(({ status }) => status === 'converted').map(({ source }) => source),
    );
    const staying = this.program().filter((source) => !converted.has(source));
    return (
      this.court.setup?.changes(
        [...converted].map(({ path }) => path),
        staying,
      ) ?? []
    );
  }

  /** Builds all the Java with Kotlin set up, and one empty Kotlin file in each place that is to get some. */
  async requireSoundBase(fault: Fault): Promise<void> {
    // An error that names a source is that source's, or its neighbour's.
    if (fault.kind === 'kotlinc' || fault.kind === 'javac') return;
    const { workspace, copy, builder, baseline, setup } = this.court;
    const hasTests = this.court.withTests && fault.kind !== 'output';
    if (!this.base || (hasTests && !this.base.hasTests)) {
      const paths = [...workspace.inputs.keys()].map(({ path }) => path);
      const places = new Map(
        paths.map((path) => {
          const module = moduleOf(workspace.projects, path);
          return [
            module && `${module.folder} ${sourceSetOf(module, path)}`,
            join(dirname(path), 'KtifyProbe.kt'),
          ];
        }),
      );
      copy.show(
        new Map([
          ...(setup?.changes(paths, this.program()) ?? []).map(
            ({ path, after }) => [path, after] as const,
          ),
          ...[...places.values()].map((path) => [path, Buffer.alloc(0)] as const),
        ]),
      );
      const tests = hasTests ? undefined : [];
      const run = await this.build(tests);
      this.base = { run, faults: faultsOf(run, baseline, tests), hasTests };
    }
    const { run, faults } = this.base;
    if (
      isGone(
        fault,
        faults.filter(({ kind }) => kind === fault.kind),
      )
    )
      return;
    throw new CommandError(
      `With Kotlin set up and no file converted, the build already has this fault: ${fault.message}\n${builder.explain(run)}`,
    );
  }

  private program(): SourceFile[] {
    const { inputs, context } = this.court.workspace;
    return [...inputs.keys(), ...context];
  }

  private build(testClasses: readonly string[] | undefined): Promise<BuildRun> {
    const { builder, baseline, onBuild } = this.court;
    onBuild(testClasses);
    // Where the tests leave no reports, only the build's own verdict is left.
    return builder.run({ testClasses, ignoresFailures: baseline.tests.size > 0 });
  }
}

/** Maven and Gradle print an error of kotlinc without its line. */
function withSourceLine(fault: Fault, kotlin: Buffer | undefined): Fault {
  const line = kotlin?.toString().split('\n')[(fault.line ?? 0) - 1];
  return line === undefined ? fault : { ...fault, detail: `${line}\n${fault.detail}` };
}
