// The edits of the build files for one attempt. They follow from which files are Kotlin in it.
import { join } from 'node:path';
import type { JavacSettings } from '../../project/builds/javac-settings.js';
import {
  type Module,
  moduleOf,
  type Project,
  type SourceSet,
} from '../../project/builds/project.js';
import { keyOf } from '../../project/builds/repositories.js';
import { type BuildEdit, usesSpring } from '../../project/builds/setup/needs.js';
import { planSetup } from '../../project/builds/setup/setup.js';
import { CommandError } from '../../project/errors.js';
import { displayPath, readOptional } from '../../project/files.js';
import { type Input, readInput } from '../../project/input.js';
import { saveLike } from '../../project/save-like.js';
import { formatSnippets } from '../../report/build-text.js';
import type { SourceFile } from '../../text/source-file.js';
import type { ObservedModule } from './tools/tool.js';
import type { WorkCopy } from './work-copy.js';

export interface ChangedFile {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
  readonly warning?: string;
}

export class BuildSetup {
  /** The modules that get Spring's all-open plugin. */
  readonly allOpen: ReadonlySet<Module>;
  private readonly inputs = new Map<string, Input>();

  constructor(
    private readonly project: Project,
    private readonly observed: readonly ObservedModule[],
    private readonly copy: WorkCopy,
  ) {
    this.allOpen = new Set(
      project.modules.filter(
        (module) => !module.compilesKotlin && usesSpring(this.javacOf(module, 'main')),
      ),
    );
  }

  /** Throws if a build file cannot be edited safely, with what to add to it. */
  changes(converted: readonly string[], staying: readonly SourceFile[]): ChangedFile[] {
    this.requireBuildFiles(converted);
    const edits = planSetup(this.project, {
      converted,
      staying,
      allOpen: this.allOpen,
      javacOf: (module, set) => this.javacOf(module, set),
      read: (path) => this.read(path).source.text,
    });
    return edits.map(({ path, text, obstacle, warning }) => {
      if (text === undefined) throw this.refusal(`${this.nameOf(path)}: ${obstacle}`, edits);
      return {
        path,
        before: this.read(path).bytes,
        after: saveLike(this.read(path), text),
        warning,
      };
    });
  }

  /** A Gradle module may have no script, and be configured from the root. */
  private requireBuildFiles(converted: readonly string[]): void {
    const known = new Set(this.project.modules.map(({ folder }) => folder));
    const [missing] = this.observed.filter(
      ({ folder }) =>
        !known.has(folder) && converted.some((path) => path.startsWith(join(folder, '/'))),
    );
    if (!missing || moduleOf([this.project], missing.folder)?.compilesKotlin) return;
    throw new CommandError(
      `The module ${this.nameOf(missing.folder)} has no build file of its own to set up Kotlin in. ` +
        'Commit an empty one, and run this again.',
    );
  }

  private refusal(reason: string, edits: readonly BuildEdit[]): CommandError {
    const snippets = formatSnippets(edits, (path) => this.nameOf(path));
    return new CommandError(
      [`Cannot edit ${reason}.`, ...snippets, 'Commit that, and run this again.'].join('\n'),
    );
  }

  private nameOf(path: string): string {
    return displayPath(this.copy.original(path));
  }

  /** From the user's file, since the copy's is edited for each attempt. */
  private read(path: string): Input {
    const original = this.copy.original(path);
    const input =
      this.inputs.get(path) ??
      readInput(original, { encoding: isUtf8Text(original) ? 'utf-8' : 'latin1' });
    this.inputs.set(path, input);
    return input;
  }

  private javacOf(module: Module, set: SourceSet): JavacSettings {
    const seen = this.observed.find(({ folder }) => folder === module.folder)?.javac[set];
    return seen ? this.asWritten(seen, module) : module.readJavacSettings();
  }

  /** What the run showed, spelled as the build file has it, so that `${mapstruct.version}` stays one value. */
  private asWritten(seen: JavacSettings, module: Module): JavacSettings {
    const { paths, options } = seen.processing;
    if (paths.length + options.length === 0) return seen;
    const written = module.readJavacSettings().processing;
    const nameOf = (option: string): string => option.replace(/=.*/, '');
    const folder = this.project.tool === 'Maven' ? '${project.basedir}' : '${projectDir}';
    const processing = {
      ...seen.processing,
      paths: paths.map(
        (path) => written.paths.find((each) => keyOf(each) === keyOf(path) && each.version) ?? path,
      ),
      options: options.map(
        (option) =>
          written.options.find((each) => nameOf(each) === nameOf(option)) ??
          option.replaceAll(module.folder, folder),
      ),
    };
    return { ...seen, processing };
  }
}

const isUtf8Text = (path: string): boolean => !readOptional(path)?.includes('\ufffd');
