// The settings of `lombok.config` that decide what Lombok generates.
import { SourceError } from '../../text/diagnostic.js';

/** They change the generated code in ways that ktify does not follow. */
const UNSUPPORTED: Readonly<Record<string, RegExp>> = {
  'lombok.accessors.capitalization': /^beanspec$/i,
  'lombok.fielddefaults.defaultprivate': /^true$/,
  'lombok.fielddefaults.defaultfinal': /^true$/,
  'lombok.log.fieldisstatic': /^false$/,
  'lombok.noargsconstructor.extraprivate': /^true$/,
  'lombok.nonnull.exceptiontype': /^(assertion|guava)$/i,
};

export class LombokConfig {
  private readonly settings = new Map<string, string[]>();

  constructor(lines: readonly string[] = []) {
    for (const line of lines) {
      const [, clear, name = '', operator, written = ''] =
        /^\s*(clear\s+)?([\w.]+)\s*(?:([+-]?=)\s*(.*?))?\s*$/.exec(line) ?? [];
      const key = name.toLowerCase();
      const value = /^(true|false)$/i.test(written) ? written.toLowerCase() : written;
      const others = this.list(key).filter((each) => each !== value);
      if (clear) this.settings.delete(key);
      else if (operator === '=') this.settings.set(key, [value]);
      else if (operator) this.settings.set(key, operator === '+=' ? [...others, value] : others);
    }
  }

  list(key: string): readonly string[] {
    return this.settings.get(key.toLowerCase()) ?? [];
  }

  get(key: string): string | undefined {
    return this.list(key)[0];
  }

  refuseUnsupported(offset: number): void {
    for (const [key, values] of Object.entries(UNSUPPORTED)) {
      if (!values.test(this.get(key) ?? '')) continue;
      const message = `lombok.config sets ${key}, which cannot be converted.`;
      throw new SourceError(message, offset, 'Run delombok on this file first.');
    }
  }
}
