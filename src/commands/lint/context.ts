// Gathers what the linter knows besides the files that it lints: the other sources, and the jars.
import { join } from 'node:path';
import type { Settings } from '../../lint/lint-sources.js';
import { Outline } from '../../lint/outline.js';
import type { Project } from '../../project/builds/project.js';
import { realPathOrSelf, displayPath, readOptional, isWithin } from '../../project/files.js';
import { Index } from '../../project/git.js';
import { readRoughly, cleanText } from '../../project/input.js';
import { SourceFile } from '../../text/source-file.js';
import { type Root, sourcesIn } from './roots.js';

export type ModuleContext = Pick<
  Settings,
  'context' | 'lookUpJava' | 'isPublished' | 'isClassLiteralInJava'
>;

/** The builds of programs, which unlike libraries have no callers elsewhere. */
const APPLICATION =
  /android[.-]?application|\bapplicationId\b|\bmainClass(Name)?\b|spring-boot-maven-plugin|["']org\.springframework\.boot["']|quarkus/i;
const PUBLICATION =
  /maven-?\.?publish|<distributionManagement>|<scm>|nexus-?staging|bintray|jitpack\s*\{/i;

export class ContextReader {
  private readonly modules = new Map<string, Promise<ModuleContext>>();
  /** By real path. */
  private readonly sources: Map<string, SourceFile | undefined>;

  /** With `staged`, the context too is what the next commit holds. */
  constructor(
    linted: readonly SourceFile[],
    private readonly warn: (message: string) => void,
    private readonly staged?: Index,
  ) {
    this.sources = new Map(linted.map((source) => [realPathOrSelf(source.path), source]));
  }

  read(root: Root, classpath: readonly string[] = []): Promise<ModuleContext> {
    const key = JSON.stringify([root, classpath]);
    const module = this.modules.get(key) ?? this.load(root, classpath);
    this.modules.set(key, module);
    return module;
  }

  private async load(root: Root, classpath: readonly string[]): Promise<ModuleContext> {
    const all = sourcesIn(root).flatMap((path) => this.sourceAt(realPathOrSelf(path)) ?? []);
    const java = all.filter(({ path }) => path.endsWith('.java'));
    const context = all.filter(({ path }) => !path.endsWith('.java'));
    if (java.length === 0 && classpath.length === 0 && root.kind !== 'build') return { context };

    const { findProjects } = await import('../../project/builds/project.js');
    const { javaClasses } = await import('../../lint/java-classes.js');
    const projects = root.kind === 'build' ? await findProjects([join(root.folder, 'any')]) : [];
    const lookUpJava = javaClasses({
      sources: java,
      parse: java.length > 0 ? (await import('../../java/syntax/parse.js')).parseJava : undefined,
      // A jar that is not in the caches only makes the linter quieter, which is no cause for a warning.
      classpath: () => [
        ...(classpath.length > 0
          ? classpath
          : projects.flatMap((each) => each.findDependencies(() => {}))),
        ...projects.flatMap(({ platform }) => platform),
      ],
      warn: this.warn,
    });
    const outlines = java.map(({ text }) => new Outline(text));
    const isInApplication = applicationTest(projects);
    const isNamedInJava = (name: string): boolean => {
      const suffix = name.charAt(0).toUpperCase() + name.slice(1);
      return [name, `get${suffix}`, `set${suffix}`].some((each) =>
        outlines.some((outline) => outline.mentions(each)),
      );
    };
    return {
      context,
      lookUpJava,
      isPublished: (name, file) => !isInApplication(file.path) || isNamedInJava(name),
      isClassLiteralInJava: (name) =>
        java.some(
          ({ text }, index) => outlines[index]?.mentions(name) && text.includes(`${name}.class`),
        ),
    };
  }

  private sourceAt(path: string): SourceFile | undefined {
    if (!this.sources.has(path)) {
      const text = this.textAt(path);
      this.sources.set(
        path,
        text === undefined ? undefined : new SourceFile(displayPath(path), text),
      );
    }
    return this.sources.get(path);
  }

  private textAt(path: string): string | undefined {
    const { staged } = this;
    if (!staged || staged.isSameOnDisk(path)) return readRoughly(path);
    return staged.has(path) ? cleanText(staged.contentOf(path).toString()) : undefined;
  }
}

/** A module that is not published, in a build that makes a program. */
function applicationTest(projects: readonly Project[]): (path: string) => boolean {
  const texts = new Map(
    projects
      .flatMap(({ modules }) => modules)
      .map((each) => [each, readOptional(each.buildFile) ?? '']),
  );
  const publishes = [...texts.values()].some((text) => PUBLICATION.test(text));
  const isProgram = [...texts.values()].some((text) => APPLICATION.test(text));
  return (path) => {
    const own =
      [...texts]
        .filter(([{ folder }]) => isWithin(folder, path))
        .sort(([a], [b]) => b.folder.length - a.folder.length)[0]?.[1] ?? '';
    return APPLICATION.test(own) ? !PUBLICATION.test(own) : isProgram && !publishes;
  };
}
