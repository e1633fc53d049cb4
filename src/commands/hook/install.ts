// Adds ktify to the pre-commit hook, as a marked block that can be taken out again.
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { CommandError, reasonFor } from '../../project/errors.js';
import { withSlashes, isWithin } from '../../project/files.js';
import { gitLine, requireRepository, git, tryGitLine } from '../../project/git.js';

export interface HookOptions {
  /** By default, as the installed hook has it. */
  readonly refuseJava?: boolean;
  /** Passed on to each command that the hook runs. */
  readonly args: readonly string[];
  /** This installation's executable, for when the project and PATH have none. */
  readonly executable: string;
}

const BEGIN = '# >>> ktify >>>';
const END = '# <<< ktify <<<';
const BLOCK = new RegExp(`^${BEGIN}\\r?\\n[^]*?^${END}\\r?\\n`, 'm');
const SHEBANG = '#!/bin/sh\n';
const SHELL_SHEBANG = /^#!.*\b(?:ba|da|z|k)?sh\b.*\n/;
/** A hook that cannot take the block, such as a Python script or a link, moves here. */
const MOVED = '.before-ktify';
const RUN_MOVED = `if [ -x "$0${MOVED}" ]; then exec "$0${MOVED}" "$@"; fi\n`;

/** Holds the executable's path for a hook that a team shares, in which no machine's path belongs. */
const EXECUTABLE_SETTING = 'ktify.executable';

export function installHook(options: HookOptions): { path: string; refusesJava: boolean } {
  return editHook(({ root, path, isHusky, isShared }) => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    const text = stats?.isFile() ? readFileSync(path, 'latin1') : undefined;
    const refuseJava =
      options.refuseJava ?? /hook refuse-java/.test(BLOCK.exec(text ?? '')?.[0] ?? '');
    const block = Buffer.from(hookBlock({ ...options, refuseJava }, isShared)).toString('latin1');
    if (isShared)
      git(root, ['config', '--local', EXECUTABLE_SETTING, withSlashes(options.executable)]);
    const isActive = isHusky || process.platform === 'win32' || Boolean((stats?.mode ?? 0) & 0o100);
    // It goes first, since the rest may end in `exit` or `exec`.
    const shebang = SHELL_SHEBANG.exec(text ?? '')?.[0] ?? (isHusky ? '' : undefined);
    if (text !== undefined && BLOCK.test(text)) {
      writeFileSync(
        path,
        text.replace(BLOCK, () => block),
        'latin1',
      );
    } else if (text !== undefined && isActive && shebang !== undefined) {
      writeFileSync(path, shebang + block + text.slice(shebang.length), 'latin1');
    } else {
      if (stats && exists(path + MOVED)) throw new Error(`${path + MOVED} is in the way`);
      if (stats) renameSync(path, path + MOVED);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, SHEBANG + block + (stats ? RUN_MOVED : ''), 'latin1');
      chmodSync(path, 0o755);
    }
    return { path, refusesJava: refuseJava };
  });
}

/** Returns the hook's path, or undefined if ktify was not in it. */
export function uninstallHook(): string | undefined {
  return editHook(({ root, path }) => {
    const isFile = lstatSync(path, { throwIfNoEntry: false })?.isFile();
    const text = isFile ? readFileSync(path, 'latin1') : '';
    if (!BLOCK.test(text)) return undefined;
    tryGitLine(root, ['config', '--local', '--unset', EXECUTABLE_SETTING]);
    const rest = text.replace(BLOCK, '');
    if (rest === SHEBANG + RUN_MOVED && exists(path + MOVED)) renameSync(path + MOVED, path);
    else if (rest === SHEBANG) rmSync(path);
    else writeFileSync(path, rest, 'latin1');
    return path;
  });
}

interface HookFile {
  readonly root: string;
  readonly path: string;
  readonly isHusky: boolean;
  /** It lies in the work tree, and so may be committed. */
  readonly isShared: boolean;
}

function editHook<T>(edit: (hook: HookFile) => T): T {
  const root = requireRepository('ktify hook');
  // This follows core.hooksPath, and leads from a linked work tree to the shared hooks.
  const folder = resolve(root, gitLine(root, ['rev-parse', '--git-path', 'hooks']));
  // Husky generates `.husky/_` anew on each install, and runs the scripts above it.
  const isHusky = basename(folder) === '_' && basename(dirname(folder)) === '.husky';
  const path = join(isHusky ? dirname(folder) : folder, 'pre-commit');
  const gitFolder = resolve(root, gitLine(root, ['rev-parse', '--git-common-dir']));
  const isShared = isWithin(root, path) && !isWithin(gitFolder, path);
  try {
    return edit({ root, path, isHusky, isShared });
  } catch (error) {
    throw new CommandError(`Cannot change ${path}: ${reasonFor(error)}.`);
  }
}

function exists(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function hookBlock({ refuseJava, args, executable }: HookOptions, isShared: boolean): string {
  const lastResort = isShared
    ? [
        `  elif [ -f "$(git config ${EXECUTABLE_SETTING})" ]; then node "$(git config ${EXECUTABLE_SETTING})" "$@"`,
        "  else echo 'This hook needs ktify. Install it, or commit with --no-verify.' >&2; return 1",
      ]
    : [`  else node ${shellWord(withSlashes(executable))} "$@"`];
  const commands = [['lint', '--staged'], ...(refuseJava ? [['hook', 'refuse-java']] : [])];
  return [
    BEGIN,
    'run_ktify() {',
    '  if [ -x node_modules/.bin/ktify ]; then node_modules/.bin/ktify "$@"',
    '  elif command -v ktify >/dev/null 2>&1; then ktify "$@"',
    ...lastResort,
    '  fi',
    '}',
    ...commands.map(
      (words) => `run_ktify ${[...words, '--quiet', ...args].map(shellWord).join(' ')} || exit $?`,
    ),
    END,
    '',
  ].join('\n');
}

function shellWord(word: string): string {
  return /^[\w,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
