// The JVM initializes a superclass first. If its static initializer reaches into the subclass that
// set it off, Java finds the subclass's statics unset, and Kotlin finds no companion object at all.
import type * as J from '../../../java/ast.js';
import type { ClassSymbol, MethodSymbol, VariableSymbol } from '../../../java/model/symbols.js';
import {
  cached,
  enclosingClasses,
  isInterface,
  isStatic,
  variableOf,
} from '../../program/java-types.js';
import { forEachOperand } from '../../program/method-references.js';
import type { Project } from '../../program/project.js';
import { Usage } from '../../program/usage.js';
import { initializersOf } from './early-reads.js';

export interface ClassCycles {
  /** The static members that have to work without their companion object. */
  readonly members: ReadonlySet<MethodSymbol | VariableSymbol>;
  /** Where a field is read that may be unset. */
  readonly reads: ReadonlySet<J.Node>;
}

const known = new WeakMap<Usage, ClassCycles>();

export function classCycles(project: Project): ClassCycles {
  return cached(known, project.usage, () => {
    const cycles = { members: new Set<MethodSymbol | VariableSymbol>(), reads: new Set<J.Node>() };
    for (const root of project.usage.classes) {
      const subclasses = isInterface(root) ? [] : project.usage.subclassesOf(root);
      if (subclasses.length === 0) continue;
      const family = new Set([root, ...subclasses]);
      const visited = new Set<MethodSymbol>();
      const visit = (node: J.Node): void => {
        if (node.kind === 'Lambda' || node.kind === 'ClassDecl') return;
        forEachOperand(node, visit);
        const method = 'resolved' in node ? node.resolved?.method : undefined;
        const member =
          node.kind === 'Name' || node.kind === 'FieldAccess' ? variableOf(node) : method;
        if (!member || !family.has(member.owner)) return;
        const isStored = member.kind === 'method' || member.constant === undefined;
        if (
          isStatic(member) &&
          isStored &&
          member.owner !== root &&
          mayStartFirst(project, member.owner, family)
        ) {
          cycles.members.add(member);
          cycles.reads.add(node);
        }
        if (!method || visited.has(method)) return;
        visited.add(method);
        if (method.isConstructor) initializersOf(method.owner, false).forEach(visit);
        if (method.declaration?.body) visit(method.declaration.body);
      };
      initializersOf(root, true).forEach(visit);
    }
    return cycles;
  });
}

/** Code that runs whether or not the superclass is initialized can touch it. */
function mayStartFirst(
  { usage }: Project,
  symbol: ClassSymbol,
  family: ReadonlySet<ClassSymbol>,
): boolean {
  if (enclosingClasses(symbol).every(({ modifiers }) => modifiers.has('public'))) return true;
  const entries = [
    ...symbol.constructors,
    ...[...symbol.fields, ...symbol.methods].filter(isStatic),
  ];
  return entries
    .flatMap((member) => usage.usesOf(member))
    .some(({ from }) => from && !enclosingClasses(from).some((around) => family.has(around)));
}
