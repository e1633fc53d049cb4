// The config and the baseline of each file: the nearest, unless a flag names one.
import { existsSync } from 'node:fs';
import { resolve, dirname, join } from 'node:path';
import { Baseline, BASELINE_FILE } from '../../lint/baseline.js';
import { type ConfigFlags, type Config, loadConfig, findNearest } from '../../project/config.js';
import { isWithin } from '../../project/files.js';

export interface SettingsFlags extends ConfigFlags {
  readonly baseline?: string;
  /** Put every finding in the baseline, in place of reporting it. */
  readonly updateBaseline?: boolean;
}

export interface FolderSettings {
  readonly config: Config;
  readonly baseline?: Baseline;
}

export class SettingsFinder {
  /** By absolute path. */
  readonly baselines = new Map<string, Baseline>();
  private readonly byFolder = new Map<string, FolderSettings>();
  private readonly bySources = new Map<string, FolderSettings>();

  /** `paths` are the command's, and say where a new baseline goes. */
  constructor(
    private readonly paths: readonly string[],
    private readonly flags: SettingsFlags,
  ) {}

  /** Folders with the same config and baseline get the same object. */
  of(folder: string): FolderSettings {
    let settings = this.byFolder.get(folder);
    if (!settings) {
      const config = loadConfig([folder], this.flags);
      const baseline = this.baselineOf(folder, config);
      const key = `${config.folder}\0${baseline?.path}`;
      settings = this.bySources.get(key) ?? { config, baseline };
      this.bySources.set(key, settings);
      this.byFolder.set(folder, settings);
    }
    return settings;
  }

  private baselineOf(folder: string, config: Config): Baseline | undefined {
    const { baseline: named, updateBaseline } = this.flags;
    const found = named ?? config.baseline ?? findNearest(BASELINE_FILE, [folder]);
    const path = found ?? (updateBaseline ? this.placeOfNew() : undefined);
    if (path === undefined) return undefined;
    const baseline =
      this.baselines.get(resolve(path)) ??
      (updateBaseline && !existsSync(path) ? Baseline.empty(path) : Baseline.read(path));
    this.baselines.set(resolve(path), baseline);
    return baseline;
  }

  /** It must lie above the files, or no later run would find it. */
  private placeOfNew(): string {
    const [first = '.'] = this.paths;
    const own = /\.kts?$/.test(first) ? dirname(first) : first;
    const nearby = isWithin('.', first) ? '.' : own;
    return join(loadConfig(this.paths, this.flags).folder ?? nearby, BASELINE_FILE);
  }
}
