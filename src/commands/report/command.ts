import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { CommandError, reasonFor } from '../../project/errors.js';
import { survey, type SurveyOptions } from './survey.js';
import { printable } from '../../report/diagnostics.js';
import { markdownReport } from '../../report/migration/markdown.js';
import type { MigrationReport } from '../../report/migration/model.js';
import { clearProgress, showProgress, tell } from '../terminal.js';

type Format = 'markdown' | 'html' | 'json';

export interface ReportFlags extends SurveyOptions {
  readonly format: Format;
  readonly isFormatGiven: boolean;
  readonly output?: string;
  readonly quiet?: boolean;
}

const FORMATS_BY_EXTENSION: Readonly<Record<string, Format>> = { '.html': 'html', '.json': 'json' };

export async function reportCommand(paths: string[], flags: ReportFlags): Promise<void> {
  const { output, quiet } = flags;
  const extension = extname(output ?? '');
  if (/^\.(java|kts?)$/.test(extension))
    throw new CommandError(`--output ${output} names a source file.`);
  const report = await survey(paths, { ...flags, onProgress: quiet ? undefined : showProgress });
  clearProgress();
  const implied = flags.isFormatGiven ? undefined : FORMATS_BY_EXTENSION[extension];
  const text = await render(report, implied ?? flags.format);
  if (output === undefined) return void process.stdout.write(text);
  try {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, text);
  } catch (error) {
    throw new CommandError(`Cannot write ${output}: ${reasonFor(error)}.`);
  }
  if (!quiet) tell(`Wrote ${printable(output)}.`);
}

async function render(report: MigrationReport, format: Format): Promise<string> {
  if (format === 'html') return (await import('../../report/migration/html.js')).htmlReport(report);
  return format === 'json' ? `${JSON.stringify(report, null, 2)}\n` : markdownReport(report);
}
