import { constants } from 'node:os';
import { printable } from '../../report/diagnostics.js';
import { formatMigration } from '../../report/migrate.js';
import { clearProgress, showProgress, stderrColours, tell } from '../terminal.js';
import { type MigrateOptions, runMigration } from './migrate.js';

export interface MigrateFlags extends MigrateOptions {
  readonly format: 'text' | 'json';
  readonly quiet?: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** The lines of Maven and Gradle that say what they are doing. */
const ACTIVITY = /^(?:\[INFO\] )?(?:--- |> Task |(?=Running |Downloading ))(.*?)(?: ---)?$/;
const MAX_STAGE_WIDTH = 200;

export async function migrateCommand(paths: string[], flags: MigrateFlags): Promise<number> {
  const controller = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => controller.abort(signal);
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const { report, patch } = await runMigration(paths, {
      ...flags,
      ...(flags.quiet ? {} : progressListeners()),
      signal: controller.signal,
    });
    clearProgress();
    if (flags.format === 'json') {
      process.stdout.write(`${JSON.stringify({ ...report, patch: patch?.toString() }, null, 2)}\n`);
    } else if (patch) process.stdout.write(patch);
    for (const line of formatMigration(report, flags, stderrColours)) tell(line);
    return report.summary.failed > 0 ? 1 : 0;
  } catch (error) {
    if (!controller.signal.aborted) throw error;
    tell('Interrupted. No file was changed.');
    return 128 + constants.signals[controller.signal.reason as NodeJS.Signals];
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

function progressListeners(): Pick<MigrateOptions, 'onStage' | 'onBuildOutput' | 'onProgress'> {
  const started = Date.now();
  return {
    onProgress: showProgress,
    onStage(description) {
      const seconds = Math.round((Date.now() - started) / 1000);
      const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
      tell(`${stderrColours.dim(clock)} ${printable(description.slice(0, MAX_STAGE_WIDTH))}`);
    },
    onBuildOutput(line) {
      const activity = ACTIVITY.exec(line)?.[1];
      if (activity)
        showProgress(printable(activity).slice(0, (process.stderr.columns || 80) - 2), 1, 1);
    },
  };
}
