// From paths, flags and ktify.config.json to the files and options of one conversion.
import { type Config, type ConfigFlags, loadConfig } from '../../project/config.js';
import type { ConvertOptions } from './convert-files.js';
import { findSources } from '../../project/find-sources.js';
import type { Target } from '../../project/workspace.js';

export type ConfigurableOptions = Omit<ConvertOptions, 'assume'> & ConfigFlags;

export interface Plan {
  readonly targets: readonly Target[];
  readonly options: ConvertOptions;
}

/** A file that the config ignores is still read, as it may use the others. Naming it converts it. */
export function planConversion(
  paths: readonly string[],
  flags: ConfigurableOptions,
  warn: (message: string) => void,
): Plan {
  const config = loadConfig(paths, flags);
  const found = findSources(paths, ['.java'], warn);
  const isIgnored = ({ path, folder }: Target): boolean =>
    folder !== undefined && config.isIgnored(path);
  const options = withConfig(flags, config);
  const ignored = found.filter(isIgnored).map(({ path }) => path);
  return {
    targets: found.filter((file) => !isIgnored(file)),
    options: { ...options, context: [...(options.context ?? []), ...ignored] },
  };
}

/** Flags outrank the file; lists add up. */
export function withConfig(
  flags: ConfigurableOptions,
  { convert, enable, disable, assume, exposure }: Config,
): ConvertOptions {
  return {
    ...flags,
    keepApi: flags.keepApi ?? convert.keepApi,
    idioms: flags.idioms !== false && convert.idioms !== false,
    unsafe: flags.unsafe ?? convert.unsafe,
    verify: flags.verify ?? convert.verify,
    encoding: flags.encoding ?? convert.encoding,
    context: [...(flags.context ?? []), ...(convert.context ?? [])],
    classpath: [...(flags.classpath ?? []), ...(convert.classpath ?? [])],
    assume,
    exposure,
    enable,
    disable,
  };
}
