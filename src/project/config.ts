// ktify.config.json, and the flags that every command shares with it.
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ignore from 'ignore';
import schema from '../../ktify.config.schema.json' with { type: 'json' };
import { type Assumption, ASSUMPTIONS } from '../rules/engine/assumptions.js';
import { SourceFile } from '../text/source-file.js';
import { didYouMean, validate } from './config-schema.js';
import { CommandError, reasonFor } from './errors.js';
import { ancestors, displayPath, isWithin, withSlashes } from './files.js';
import { readMarked } from './input.js';

const CONFIG_FILE = 'ktify.config.json';
const RULE_IDS: readonly string[] = schema.properties.rules.propertyNames.enum;

export type Severity = 'note' | 'warning' | 'error';

export interface ConvertConfig {
  readonly keepApi?: boolean;
  readonly idioms?: boolean;
  readonly unsafe?: boolean;
  readonly verify?: boolean;
  readonly encoding?: string;
  readonly context?: readonly string[];
  readonly classpath?: readonly string[];
}

/** Annotations, classes and packages that reflect on nothing, or that may reflect on anything. */
export interface ExposureConfig {
  readonly inert?: readonly string[];
  readonly exposing?: readonly string[];
}

interface ConfigFile {
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
  readonly assume?: readonly string[];
  readonly ignore?: readonly string[];
  readonly baseline?: string;
  readonly convert?: ConvertConfig;
  readonly exposure?: ExposureConfig;
}

export interface ConfigFlags {
  readonly config?: string;
  readonly enable?: readonly string[];
  readonly disable?: readonly string[];
  /** Names of assumptions, or `all`. */
  readonly assume?: readonly string[];
}

/** Its paths are absolute. */
export interface Config {
  /** The folder of the file, if there is one. */
  readonly folder?: string;
  /** With the flags, which outrank the file. */
  readonly enable: readonly string[];
  readonly disable: readonly string[];
  readonly assume: readonly Assumption[];
  readonly severities: Readonly<Record<string, Severity>>;
  readonly baseline?: string;
  readonly convert: ConvertConfig;
  readonly exposure?: ExposureConfig;
  isIgnored(path: string): boolean;
}

/** Reads the file that `--config` names, or else the nearest one at or above the first path. */
export function loadConfig(paths: readonly string[], flags: ConfigFlags = {}): Config {
  const { enable = [], disable = [] } = flags;
  checkRuleIds([...enable, ...disable]);
  const path = flags.config ?? findNearest(CONFIG_FILE, paths);
  const file = path === undefined ? {} : readConfig(path);
  const folder = resolve(dirname(path ?? CONFIG_FILE));
  const rules = Object.entries(file.rules ?? {});
  const turnedOn = rules.filter((rule): rule is [string, Severity] => rule[1] !== 'off');
  const turnedOff = rules.filter(([id, level]) => level === 'off' && !enable.includes(id));
  const ignored = ignore().add(file.ignore ?? []);
  const resolveEntry = (entry: string): string =>
    entry.startsWith('@') ? `@${resolve(folder, entry.slice(1))}` : resolve(folder, entry);

  return {
    folder: path === undefined ? undefined : folder,
    enable: [...turnedOn.map(([id]) => id), ...enable],
    disable: [...turnedOff.map(([id]) => id), ...disable],
    assume: assumptionsNamed([...(file.assume ?? []), ...(flags.assume ?? [])]),
    severities: Object.fromEntries(turnedOn),
    baseline: file.baseline && resolve(folder, file.baseline),
    convert: {
      ...file.convert,
      context: file.convert?.context?.map((entry) => resolve(folder, entry)),
      classpath: file.convert?.classpath?.map(resolveEntry),
    },
    exposure: file.exposure,
    isIgnored: (source) =>
      isWithin(folder, source) && ignored.ignores(withSlashes(relative(folder, source))),
  };
}

export function findNearest(name: string, paths: readonly string[]): string | undefined {
  const [first = '.'] = paths;
  const found = ancestors(first === '-' ? '.' : first)
    .map((folder) => join(folder, name))
    .find(existsSync);
  return found && displayPath(found);
}

function checkRuleIds(ids: readonly string[]): void {
  const unknown = ids.find((id) => !RULE_IDS.includes(id));
  if (unknown === undefined) return;
  const advice = didYouMean(unknown, RULE_IDS) || ' Run `ktify rules` for the list.';
  throw new CommandError(`Unknown rule "${unknown}".${advice}`);
}

function assumptionsNamed(names: readonly string[]): Assumption[] {
  const known: readonly string[] = [...ASSUMPTIONS, 'all'];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const advice = didYouMean(unknown, known) || ` Choose from: ${known.join(', ')}.`;
    throw new CommandError(`Unknown assumption "${unknown}".${advice}`);
  }
  return ASSUMPTIONS.filter((each) => names.includes(each) || names.includes('all'));
}

function readConfig(path: string): ConfigFile {
  let text = '';
  let value: unknown;
  try {
    text = readMarked(path);
    value = JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError))
      throw new CommandError(`Cannot read ${path}: ${reasonFor(error)}.`);
    const [, problem = error.message, offset] =
      /^(.*) in JSON at position (\d+)/s.exec(error.message) ?? [];
    const { line, column } = new SourceFile(path, text).position(Number(offset));
    throw new CommandError(
      `${path}${offset ? `:${line}:${column}` : ''}: Not valid JSON. ${problem}.`,
    );
  }
  const problems = validate(value, schema);
  if (problems.length > 0)
    throw new CommandError(problems.map((problem) => `${path}: ${problem}`).join('\n'));
  return value as ConfigFile;
}
