import { didYouMean } from '../project/config-schema.js';
import { CommandError } from '../project/errors.js';
import { explainRule, listRules } from '../rules/reference.js';
import { RULES } from '../rules/registry.js';

export function rulesCommand(id: string | undefined): void {
  if (id === undefined) {
    process.stdout.write(listRules(RULES));
    return;
  }
  const rule = RULES.find((each) => each.id === id);
  if (!rule) {
    const hint = didYouMean(
      id,
      RULES.map((each) => each.id),
    );
    throw new CommandError(`There is no rule "${id}".${hint || ' "ktify rules" lists them.'}`);
  }
  process.stdout.write(explainRule(rule));
}
