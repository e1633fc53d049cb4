import { realpathSync } from 'node:fs';
import { type ConfigFlags, loadConfig } from '../../project/config.js';
import { convertFiles } from '../convert/convert-files.js';
import { displayPath, kotlinPathOf } from '../../project/files.js';
import { repositoryPath, requireRepository, stagedContent, addedFiles } from '../../project/git.js';
import { installHook, uninstallHook } from './install.js';
import { withConfig } from '../convert/plan.js';
import { count, formatDiagnostic, printable } from '../../report/diagnostics.js';
import { stderrColours, tell } from '../terminal.js';

interface HookFlags extends ConfigFlags {
  readonly refuseJava?: boolean;
  readonly quiet?: boolean;
}

export function installCommand(flags: HookFlags): void {
  // A wrong rule id is refused now, and not at each commit.
  loadConfig([], flags);
  const { enable, disable, config, refuseJava } = flags;
  const root = requireRepository('ktify hook');
  const args = [
    ...(enable ? ['--enable', enable.join(',')] : []),
    ...(disable ? ['--disable', disable.join(',')] : []),
    ...(config ? ['--config', repositoryPath(root, realpathSync(config))] : []),
  ];
  const executable = realpathSync(process.argv[1] ?? '');
  const { path, refusesJava } = installHook({ refuseJava, args, executable });
  const duties = `lints the staged Kotlin${refusesJava ? ' and refuses new Java files' : ''}`;
  if (!flags.quiet) tell(`${printable(displayPath(path))} now ${duties}.`);
}

export function uninstallCommand({ quiet }: HookFlags): void {
  const path = uninstallHook();
  if (quiet) return;
  tell(
    path ? `Removed ktify from ${printable(displayPath(path))}.` : 'The hook does not run ktify.',
  );
}

export async function refuseJavaCommand(flags: HookFlags): Promise<number> {
  const root = requireRepository('ktify hook');
  const config = loadConfig([], flags);
  const targets = addedFiles(root)
    .filter((path) => path.endsWith('.java') && !loadConfig([path], flags).isIgnored(path))
    .map((path) => ({ path: displayPath(path), bytes: stagedContent(root, path) }));
  if (targets.length === 0) return 0;

  const { files } = await convertFiles(targets, { ...withConfig({}, config), verify: false });
  const refused = files.filter((file) => file.status === 'converted');
  for (const file of files) {
    // What has no Kotlin form may come in as Java.
    const [reason] = file.status === 'failed' ? file.errors : [];
    if (reason) tell(formatDiagnostic(reason, 'warning', stderrColours));
  }
  if (refused.length === 0) return 0;
  for (const { source, kotlin } of refused) {
    process.stdout.write(printable(`// ${kotlinPathOf(source.path)}\n${kotlin}\n`));
  }
  tell(`This commit adds ${count(refused.length, 'Java file')}, shown above as Kotlin:`);
  for (const { source } of refused) tell(`  ${printable(source.path)}`);
  tell(
    'Convert with `ktify convert --write FILE`, or commit as it is with `git commit --no-verify`.',
  );
  return 1;
}
