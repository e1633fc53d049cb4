// Only wiring. Each command loads its code when it runs, so that none pays for the others.
import { Command, CommanderError, Option } from 'commander';
import schema from '../../ktify.config.schema.json' with { type: 'json' };
import manifest from '../../package.json' with { type: 'json' };
import { CommandError, errorCode, reasonFor } from '../project/errors.js';
import { printable } from '../report/diagnostics.js';
import { stderrColours, tell } from '../commands/terminal.js';

const append = (value: string, previous: string[] = []): string[] => [...previous, value];
const appendIds = (value: string, previous: string[] = []): string[] => [
  ...previous,
  ...value.split(/[\s,]+/).filter(Boolean),
];
const formatOption = (...formats: string[]): Option =>
  new Option('--format <format>', 'the output format').choices(formats).default(formats[0]);

const ASSUME_HELP = `accept any of: ${schema.properties.assume.items.enum.join(', ')}`;

const program = new Command('ktify')
  .description('Converts Java to idiomatic Kotlin, and lints Kotlin with the same rules.')
  .version(manifest.version)
  .showHelpAfterError('Run with --help for usage.')
  .exitOverride();

/** A command with the options that all have. */
function command(name: string, parent = program): Command {
  return parent
    .command(name)
    .option('--enable <ids>', 'turn these rules on (comma-separated)', appendIds)
    .option('--disable <ids>', 'turn these rules off', appendIds)
    .option('--config <file>', 'use this file in place of the nearest ktify.config.json')
    .option('--quiet', 'print only results and errors');
}

function withConversionOptions(converting: Command): Command {
  return converting
    .option('--context <path>', 'Java or Kotlin that is read, not converted (repeatable)', append)
    .option('--classpath <cp>', 'jars, aars and class folders; also dir/* and @file', append)
    .option('--no-project', 'do not read the enclosing Maven or Gradle project')
    .option('--keep-api', 'keep the JVM signature of every public and protected member')
    .option('--no-idioms', 'translate plainly, with no rules')
    .option('--assume <names>', ASSUME_HELP, appendIds)
    .option('--unsafe', 'also apply rewrites that are not provably safe')
    .option('--verify', 'compile the result, and leave as Java what does not compile')
    .option('--encoding <name>', 'the encoding of files that do not mark their own');
}

withConversionOptions(
  command('migrate')
    .description(
      "set up the build for Kotlin, convert, and check the result with the project's tests",
    )
    .argument('[path...]', 'Java files and folders; by default all main sources under this folder')
    .addOption(new Option('--dry-run', 'print the patch, and change nothing').conflicts('commit'))
    .option('--commit', 'commit the build, the renames and the Kotlin, each on its own')
    .option('--no-tests', 'only compile')
    .option('--build-command <command>', 'build from clean and test with this command'),
)
  .addOption(formatOption('text', 'json'))
  .action(async (paths, options) => {
    process.exitCode = await (
      await import('../commands/migrate/command.js')
    ).migrateCommand(paths, options);
  });

withConversionOptions(
  command('convert')
    .description('convert Java to Kotlin; prints it unless told where to write')
    .argument('<path...>', 'Java files and folders, or - for standard input')
    .addOption(new Option('--out <dir>', 'write the tree under this folder').conflicts('write'))
    .option('--write', 'replace each .java with its .kt')
    .addOption(new Option('--diff', 'print a patch for git apply').conflicts(['out', 'write']))
    .option('--force', 'with --write: overwrite .kt files, and delete Java that git does not hold')
    .option('--commit-rename', 'with --write: first commit the bare rename, to keep history'),
)
  .addOption(formatOption('text', 'json'))
  .action(async (paths, options) => {
    process.exitCode = await (
      await import('../commands/convert/command.js')
    ).convertCommand(paths, options);
  });

command('lint')
  .description('find the Java accent and likely bugs in Kotlin, and fix them')
  .argument('[path...]', 'Kotlin files and folders, or - for standard input')
  .option('--fix', 'apply the safe fixes')
  .option('--assume <names>', ASSUME_HELP, appendIds)
  .option('--unsafe', 'with --fix or --diff: also apply fixes that are not provably safe')
  .addOption(new Option('--diff', 'print the fixes as a patch, and write nothing').conflicts('fix'))
  .option('--staged', 'lint what is staged for the next commit')
  .addOption(
    new Option('--since <ref>', 'lint the files changed since this ref').conflicts('staged'),
  )
  .option('--hook', 'judge as the commit hook does: accept the lines that ktify wrote')
  .option('--allow-empty', 'succeed when the paths hold no Kotlin')
  .option('--classpath <cp>', "jars, aars and class folders, in place of the build's", append)
  .option('--baseline <file>', 'use this file in place of the nearest ktify-baseline.json')
  .addOption(new Option('--update-baseline', 'accept all present findings').conflicts('diff'))
  .option('--encoding <name>', 'the encoding of files that do not mark their own')
  .addOption(formatOption('text', 'json', 'sarif', 'github', 'checkstyle'))
  .action(async (paths, options) => {
    process.exitCode = await (
      await import('../commands/lint/command.js')
    ).lintCommand(paths, options);
  });

command('rules')
  .description('list the rules, or explain one')
  .argument('[id]', 'the rule to explain')
  .action(async (id) => (await import('../commands/rules.js')).rulesCommand(id));

withConversionOptions(
  command('report')
    .description('show what is still Java, its Kotlin, and the lint findings; changes no source')
    .argument('<path...>', 'Java and Kotlin files and folders')
    .option('--since <ref>', 'show only the files changed since this git ref')
    .option('--output <file>', 'write the report to this file'),
)
  .addOption(formatOption('markdown', 'html', 'json'))
  .action(async (paths, options, report: Command) => {
    const isFormatGiven = report.getOptionValueSource('format') === 'cli';
    await (
      await import('../commands/report/command.js')
    ).reportCommand(paths, { ...options, isFormatGiven });
  });

const hook = program.command('hook').description('manage the git pre-commit hook');
command('install', hook)
  .description('lint the staged Kotlin before each commit; an existing hook is kept')
  .option('--refuse-java', 'also refuse commits that add Java files')
  .option('--no-refuse-java', 'stop refusing them')
  .action(async (options) => (await import('../commands/hook/command.js')).installCommand(options));
command('uninstall', hook)
  .description('remove what install added')
  .action(async (options) =>
    (await import('../commands/hook/command.js')).uninstallCommand(options),
  );
command('refuse-java', hook)
  .description('fail if new Java files are staged, and show their Kotlin')
  .action(async (options) => {
    process.exitCode = await (
      await import('../commands/hook/command.js')
    ).refuseJavaCommand(options);
  });

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  const isExpected = error instanceof CommandError;
  const message = isExpected ? error.message : `Internal error: ${reasonFor(error)}`;
  tell(`${stderrColours.red('error:')} ${printable(message)}`);
  if (!isExpected && error instanceof Error) {
    tell(process.env.KTIFY_DEBUG ? String(error.stack) : 'Set KTIFY_DEBUG=1 to see where.');
  }
  process.exitCode = 2;
}

// A reader that stops early, such as `head`, is no error.
process.stdout.on('error', (error) => {
  if (errorCode(error) === 'EPIPE') return;
  fail(new CommandError(`Cannot write the output: ${reasonFor(error)}.`));
  process.exit();
});
process.stderr.on('error', () => {});

await program.parseAsync().catch(fail);
