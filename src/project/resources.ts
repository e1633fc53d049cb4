// Finds the files besides Java and Kotlin that may name the project's classes.
import { statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Resource } from '../convert/api.js';
import type { SourceFile } from '../text/source-file.js';
import type { Project } from './builds/project.js';
import { displayPath, readOptional, withSlashes } from './files.js';
import { findSources } from './find-sources.js';

const MAX_BYTES = 2 * 1024 * 1024;

const CODE = /\.(groovy|scala|clj|gsp)$/;
const KEEP_RULES = /\.(pro|keep)$|(^|\/)proguard[^/]*\.(cfg|txt)$/;
const SERVICES = /\/META-INF\/(services|spring)\/[^/]+$|\/spring\.factories$/;
const CONFIGURATION =
  /\.(f?xml|properties|ya?ml|json|conf|toml|mf|jspx?|xhtml|tld|zul|drl|bpmn|ftlh?|vm|sql|c|cc|cpp|h)$/i;

/** These name classes to be logged, checked or built, and not to be reached. */
const BYSTANDER =
  /(^|\/)(logback|log4j|logging\.|simplelogger|pom\.xml|checkstyle|(spot|find)bugs|pmd|suppressions|changes\.xml|lint[^/]*\.xml|ktify[.-])[^/]*$|\/src\/(site|changes|conf|assembly)\//;
const LOGGER_SETTING = /^\s*logging\.level\..*$/gm;
/** Android's table covers its manifest and resources, but for the expressions of data binding. */
const ANDROID_XML = /schemas\.android\.com\/apk\/res/;
const BINDING_EXPRESSION = /"@=?\{/;

function kindOf(path: string): Resource['kind'] | undefined {
  const name = `/${withSlashes(path)}`;
  if (BYSTANDER.test(name)) return undefined;
  if (CODE.test(name)) return 'code';
  if (KEEP_RULES.test(name)) return 'keepRules';
  if (SERVICES.test(name)) return 'services';
  return CONFIGURATION.test(name) ? 'other' : undefined;
}

export function isResource(path: string): boolean {
  return (
    kindOf(path) !== undefined && (statSync(path, { throwIfNoEntry: false })?.isFile() ?? false)
  );
}

/** Those among `paths` and in the projects that have the name of some source's class. */
export function findResources(
  paths: readonly string[],
  projects: readonly Project[],
  sources: readonly SourceFile[],
): Resource[] {
  const classes = new Set(sources.map(({ path }) => basename(path, extname(path))));
  const roots = projects.flatMap(({ root, modules }) => [
    root,
    ...modules.map(({ folder }) => folder),
  ]);
  return findSources([...paths, ...roots], ['']).flatMap(({ path }) => {
    const kind = kindOf(path);
    const text = kind && statSync(path).size <= MAX_BYTES ? readOptional(path) : undefined;
    if (!kind || !text || (ANDROID_XML.test(text) && !BINDING_EXPRESSION.test(text))) return [];
    const isRelevant =
      kind === 'keepRules' || text.match(/[A-Z]\w*/g)?.some((word) => classes.has(word));
    return isRelevant
      ? [{ path: displayPath(path), kind, text: text.replace(LOGGER_SETTING, '') }]
      : [];
  });
}
