// A string that goes to a library may be the name of a member or of a class.
import type { ClassSymbol } from '../../java/model/symbols.js';
import type { Constant } from '../../java/model/types.js';
import type { Exposer } from './exposer.js';

const DOTTED_NAME = /^[\w$]+(\.[\w$]+)*$/;
/** `#{user.name}`, `${name}`, `{{name}}` and `:name`, as in templates and queries. */
const PLACEHOLDER = /[#$]\{[^}]*\}|\{\{[^}]*\}\}|(?<![\w:]):[a-z][\w.]*/g;

export function exposeNamesIn(exposer: Exposer, text: Constant | undefined, because: string): void {
  if (typeof text !== 'string') return;
  const named = classNamed(exposer, text);
  if (named) {
    exposer.construct(named, because);
    return exposer.useMembers(named, because);
  }
  const paths = DOTTED_NAME.test(text) ? [text] : (text.match(PLACEHOLDER) ?? []);
  for (const name of paths.flatMap((path) => path.match(/[A-Za-z_][\w$]*/g) ?? [])) {
    for (const member of exposer.membersNamed(name)) {
      // Most such strings are keys or labels, so only what costs little is kept.
      if (member.kind === 'variable' || !member.modifiers.has('private'))
        exposer.ledger.add(member, ['name'], because);
    }
  }
}

/** By its qualified or its binary name. */
export function classNamed({ project }: Exposer, text: string): ClassSymbol | undefined {
  if (!/^([a-z_]\w*\.)+[A-Z][\w.$]*$/.test(text)) return undefined;
  const symbol = project.program.findClass(text.replaceAll('$', '.'));
  return symbol?.declaration && symbol;
}
