import type * as K from '../ast.js';
import type { KotlinSymbol } from '../symbols.js';
import { isDeclaration } from '../walk.js';
import { bindClassifier } from './bind-classes.js';
import { bindAnnotations, bindCallable } from './bind-declarations.js';
import { bindStatements } from './bind-statements.js';
import { Context } from './context.js';
import { declareTopLevel } from './declare.js';
import type { ExposureSettings } from './inert-annotations.js';
import { javaLookUp, lookUpLibrary } from './library.js';
import {
  append,
  childScope,
  type FileScope,
  type Scope,
  type TopLevel,
  type TopLevelLookup,
  homes,
} from './model.js';
import { OutsideMarker } from './outside.js';
import { UNKNOWN } from './types.js';

export interface BindOptions {
  /**
   * These files hold every use of what they declare. Otherwise, whatever is not private may be
   * used by code that is not among them.
   */
  readonly isWholeProgram?: boolean;
  /** The Java classes that the library lacks, from `javaLibrary`. */
  readonly lookUpJava?: TopLevelLookup;
  /** The stub of such a class, in the form of the library's own, where it may name Kotlin classes. */
  readonly javaStubOf?: (qualifiedName: string) => string | undefined;
  readonly exposure?: ExposureSettings;
  /** Whether it may have users besides the project's Kotlin, when that is not the whole program. */
  readonly isPublished?: (name: string, file: K.File) => boolean;
}

/** Files that are read only when a name leads to them. */
export interface Neighbours {
  /** The first names of their packages. */
  readonly packageRoots: Iterable<string>;
  /** At least all that declare it at their top level. */
  declaring(qualifiedName: string): readonly K.File[];
}

/** A fault of the binder's own. The facts of all files are then incomplete. */
export class BindError extends Error {
  constructor(
    readonly file: K.File,
    cause: unknown,
  ) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

/**
 * Fills the `symbol` and `type` slots of parsed files, and leaves empty whatever is not certain.
 * Files may be bound again, as when one of them has been parsed anew.
 */
export function bindFiles(files: readonly K.File[], options: BindOptions = {}): void {
  new Binding(files, options).bind(files);
}

/** One consistent set of symbols, which more files can join. */
export class Binding {
  private readonly project = new Map<string, TopLevel>();
  private readonly units = new Map<K.File, { scope: Scope; declared: TopLevel }>();
  private readonly files = new Map<FileScope, K.File>();
  private readonly bound = new Set<K.File>();
  private readonly asked = new Set<string>();
  private readonly context: Context;
  private readonly lookUpJava: TopLevelLookup | undefined;

  constructor(
    files: readonly K.File[],
    private readonly options: BindOptions = {},
    private readonly neighbours?: Neighbours,
  ) {
    const { javaStubOf, lookUpJava } = options;
    this.lookUpJava = javaStubOf ? javaLookUp(javaStubOf, this.lookUp) : lookUpJava;
    const roots = files.map((file) => file.package?.name.split('.')[0] ?? '');
    this.context = new Context(
      new Set(['java', 'kotlin', ...roots, ...(neighbours?.packageRoots ?? [])]),
    );
    for (const file of files) this.declare(file);
  }

  /** Binds those that are not bound yet. */
  bind(files: readonly K.File[]): void {
    const fresh = files.filter((file) => !this.bound.has(file));
    if (fresh.length === 0) return;
    for (const file of fresh) {
      const { scope, declared } = this.declare(file);
      this.bound.add(file);
      try {
        bindFile(file, scope, declared, this.context);
      } catch (cause) {
        throw new BindError(file, cause);
      }
    }
    const marker = new OutsideMarker(this.context, this.options, this.files);
    // A local class of a file that is not bound yet has been met for the sake of an inferred type.
    const { classes } = this.context;
    for (const entity of classes.splice(0)) {
      const file = this.files.get(entity.body.file);
      if (file && this.bound.has(file)) marker.markClass(entity);
      else classes.push(entity);
    }
    for (const file of fresh) {
      for (const callable of this.declare(file).declared.callables) marker.markCallable(callable);
    }
  }

  /** The file of a class, a member or a top-level declaration. */
  fileOf(symbol: KotlinSymbol): K.File | undefined {
    const scope = homes.get(symbol);
    return scope && this.files.get(scope);
  }

  private readonly lookUp: TopLevelLookup = (name) => {
    if (this.neighbours && !this.asked.has(name)) {
      this.asked.add(name);
      for (const file of this.neighbours.declaring(name)) this.declare(file);
    }
    return this.project.get(name) ?? lookUpLibrary(name) ?? this.lookUpJava?.(name);
  };

  private declare(file: K.File): { scope: Scope; declared: TopLevel } {
    let unit = this.units.get(file);
    if (!unit) {
      const scope = { file: scopeOf(file, this.lookUp) };
      this.files.set(scope.file, file);
      this.units.set(file, (unit = { scope, declared: declareFile(file, scope, this.project) }));
    }
    return unit;
  }
}

/** Enters a file's declarations in the project, and returns them. */
function declareFile(file: K.File, scope: Scope, project: Map<string, TopLevel>): TopLevel {
  const declared: TopLevel = { classifiers: [], callables: [] };
  if (isScript(file)) return declared;
  for (const node of file.statements.filter(isDeclaration)) {
    const name = file.package ? `${file.package.name}.${node.name}` : node.name;
    const entry = project.get(name) ?? { classifiers: [], callables: [] };
    project.set(name, entry);
    const entity = declareTopLevel(node, scope, entry);
    if (entity.kind === 'class' || entity.kind === 'alias') declared.classifiers.push(entity);
    else declared.callables.push(entity);
  }
  return declared;
}

function bindFile(file: K.File, scope: Scope, declared: TopLevel, context: Context): void {
  bindAnnotations(file.annotations, scope, context);
  // Uses under an alias are spelled differently, so no rule may rename what it stands for.
  for (const { path, alias } of file.imports) {
    if (alias !== undefined) context.noteUnresolved(simpleName(path), scope.file);
  }
  if (isScript(file)) {
    // A script's host, such as Gradle, gives it receivers of its own.
    bindStatements(file.statements, childScope(scope, { receiver: { type: UNKNOWN } }), context);
  }
  for (const callable of declared.callables)
    context.isolated(() => bindCallable(callable, context));
  for (const entity of declared.classifiers) bindClassifier(entity, context);
}

function isScript(file: K.File): boolean {
  return file.path.endsWith('.kts');
}

function simpleName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

function scopeOf(file: K.File, lookUp: TopLevelLookup): FileScope {
  const imports = new Map<string, string[]>();
  const wildcards: string[] = [];
  for (const { path, alias } of file.imports) {
    if (path.endsWith('.*')) wildcards.push(path.slice(0, -2));
    else append(imports, alias ?? simpleName(path), path);
  }
  const packageName = file.package?.name ?? '';
  return {
    origin: 'project',
    packageName,
    imports,
    wildcards,
    lookUp,
    classifierCache: new Map(),
    callableCache: new Map(),
  };
}
