// A Gradle script is a program, so this reads only the forms that nearly all builds use.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readOptional } from '../files.js';
import { findSources } from '../find-sources.js';
import { foldersUpToRepository } from './project.js';
import { type CatalogPlugin, catalogPlugins } from './version-catalog.js';

export interface Script {
  readonly path: string;
  /** With its comments blanked. */
  readonly text: string;
}

export const isKotlinDsl = ({ path }: Script): boolean => path.endsWith('.kts');

const STRING_OR_COMMENT =
  /("""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\n\\])*"|'(?:\\.|[^'\n\\])*')|\/\/.*|\/\*[^]*?\*\//g;
const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
const withoutComments = (text: string): string =>
  text.replace(STRING_OR_COMMENT, (whole, string?: string) => string ?? blank(whole));
const literally = (text: string): string => text.replace(/\W/g, '\\$&');

export interface Block {
  /** What stands before its brace. */
  readonly head: string;
  readonly start: number;
  readonly contentStart: number;
  readonly end: number;
}

/** The outermost blocks of a script. */
function blocksOf(script: string): Block[] {
  const text = withoutComments(script);
  const blocks: Block[] = [];
  let depth = 0;
  let open = 0;
  for (const { 0: brace, index } of text.replace(STRING_OR_COMMENT, blank).matchAll(/[{}]/g)) {
    if (brace === '{' && depth++ === 0) open = index;
    if (brace !== '}' || --depth > 0) continue;
    const lineStart = text.slice(0, open).trimEnd().lastIndexOf('\n') + 1;
    const start = Math.max(lineStart, blocks.at(-1)?.end ?? 0);
    blocks.push({
      head: text.slice(start, open).trim(),
      start,
      contentStart: open + 1,
      end: index + 1,
    });
  }
  return blocks;
}

export function blockIn(text: string, name: string): Block | undefined {
  return blocksOf(text).find(({ head }) => head === name);
}

const BUILD_LOGIC = /[/\\](buildSrc|build-logic)[/\\]/;
const FOR_ALL_MODULES = /^(sub|all)projects$|^configure\s*\(\s*(sub|all)projects\s*\)$/;
const FOR_OTHERS_ONLY = /^subprojects$|^configure\s*\(\s*subprojects\b|\bproject\s*\(/;

export class GradleBuild {
  readonly root: string;
  readonly scripts: readonly Script[];
  /** The script of each module. */
  readonly builds: readonly Script[];
  readonly rootScript?: Script;
  readonly catalog: string;
  readonly catalogPlugins: readonly CatalogPlugin[];
  readonly properties: string;
  readonly gradleVersion?: string;
  /** Through `buildscript` or `buildSrc`, so that a request for it must not name a version. */
  readonly isKotlinOnClasspath: boolean;
  private readonly texts = new Map<Script, string>();

  constructor(folder: string, toolVersion?: string) {
    const hasSettings = (each: string): boolean =>
      ['settings.gradle', 'settings.gradle.kts'].some((name) => existsSync(join(each, name)));
    const root = foldersUpToRepository(folder).find(hasSettings) ?? folder;
    const read = (...names: string[]): string => readOptional(join(root, ...names)) ?? '';
    this.root = root;
    this.scripts = findSources([root], ['.gradle', '.gradle.kts']).map(({ path }) => ({
      path,
      text: withoutComments(readOptional(path) ?? ''),
    }));
    this.builds = this.scripts
      .filter(({ path }) => /[/\\]build\.gradle(\.kts)?$/.test(path))
      .filter(({ path }) => !BUILD_LOGIC.test(path.slice(root.length)));
    this.rootScript = this.builds.find(({ path }) => dirname(path) === root);
    this.catalog = read('gradle', 'libs.versions.toml');
    this.catalogPlugins = catalogPlugins(this.catalog);
    this.properties = read('gradle.properties');
    const wrapper = read('gradle', 'wrapper', 'gradle-wrapper.properties');
    this.gradleVersion = toolVersion ?? /gradle-(\d[\d.]*\d)/.exec(wrapper)?.[1];
    this.isKotlinOnClasspath = this.scripts.some(({ text }) =>
      /kotlin.?gradle.?plugin|kotlin\("gradle-plugin"/i.test(text),
    );
  }

  /** All that configures a module: its script, the root's blocks for it, and the scripts that those apply. */
  textFor(script: Script): string {
    const known = this.texts.get(script);
    if (known !== undefined) return known;
    const parts =
      script === this.rootScript ? [ownPart(script)] : [script.text, ...this.rootBlocksFor(script)];
    const others = new Set(this.scripts.filter((each) => !this.builds.includes(each)));
    for (const part of parts) {
      for (const other of others) {
        if (isAppliedBy(other, part) && others.delete(other)) parts.push(other.text);
      }
    }
    const text = parts.join('\n');
    this.texts.set(script, text);
    return text;
  }

  /** `id` is the end of a Kotlin plugin's id, such as `jvm` or `plugin.spring`. */
  applies(script: Script, id: string): boolean {
    return this.mentions(this.textFor(script).replace(/^.*apply\W+false.*/gm, ''), id);
  }

  mentions(text: string, id: string): boolean {
    const oldName = id === 'jvm' ? 'kotlin' : `kotlin-${id.replace('plugin.', '')}`;
    const aliases = this.catalogPlugins
      .filter((each) => each.id === `org.jetbrains.kotlin.${id}`)
      .map(({ alias }) => `libs\\.plugins\\.${alias.replace(/[-_]/g, '\\.')}(?!\\w|\\.(?!get))`);
    const forms = [
      `\\bkotlin\\s*\\(\\s*"${id}"`,
      `['"]org\\.jetbrains\\.kotlin\\.${id}['"]`,
      `\\b(?:plugin|id|apply)\\W+['"]?${oldName}['"]`,
      ...aliases,
    ];
    return new RegExp(forms.join('|')).test(withoutComments(text));
  }

  /** The value of a variable or a property that is a version. */
  versionNamed(name: string): string | undefined {
    const texts = [...this.scripts.map(({ text }) => text), this.properties];
    const assignment = `\\b${name}['"\\]]*[ \\t]*(?:=|by extra\\()[ \\t]*['"]?(\\d[\\w.-]*)`;
    return new RegExp(assignment).exec(texts.join('\n'))?.[1];
  }

  private rootBlocksFor(script: Script): string[] {
    const text = this.rootScript?.text ?? '';
    const forThis = new RegExp(
      `^(project|configure)\\b.*:${literally(basename(dirname(script.path)))}['"]`,
    );
    return blocksOf(text)
      .filter(({ head }) => FOR_ALL_MODULES.test(head) || forThis.test(head))
      .map(({ start, end }) => text.slice(start, end));
  }
}

function ownPart({ text }: Script): string {
  return blocksOf(text)
    .filter(({ head }) => FOR_OTHERS_ONLY.test(head))
    .reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text);
}

/** A convention plugin is applied by the name of its file, and any other script by its path. */
function isAppliedBy({ path }: Script, text: string): boolean {
  const name = basename(path).replace(/\.gradle(\.kts)?$/, '');
  if (name === 'settings' || name === 'build') return false;
  const id = literally(name);
  const forms = [
    `\\b(?:id|plugin)\\W+(?:[\\w.]+\\.)?${id}['"]`,
    `\`${id}\``,
    `\\bfrom\\b.*\\b${id}\\.gradle`,
  ];
  return new RegExp(forms.join('|')).test(text);
}
