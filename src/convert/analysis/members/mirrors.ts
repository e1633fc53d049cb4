// An enum can implement `String name()`, and a list `int size()`, with the method that it has
// anyway. Kotlin has those as properties, so the project's own declaration has to become one too.
import type * as J from '../../../java/ast.js';
import type { JavaProgram } from '../../../java/model/program.js';
import type { ClassSymbol, MethodSymbol } from '../../../java/model/symbols.js';
import {
  adoptMappedForms,
  reshapedMembersOf,
  type MappedMember,
} from '../../jdk/mapped-members.js';
import type { Boundary } from '../boundary.js';
import {
  cached,
  capitalize,
  classOf,
  isStatic,
  signatureOf,
  UNKNOWN_TYPE,
} from '../../program/java-types.js';
import type { Usage } from '../../program/usage.js';

/** A method that one class inherits together with the same method of a mapped type. */
export interface Mirror {
  readonly method: MethodSymbol;
  readonly mappedOwner: ClassSymbol;
  readonly mapped: MappedMember;
}

const known = new WeakMap<JavaProgram, Map<ClassSymbol, readonly Mirror[]>>();

export function mirrorsIn(program: JavaProgram, site: ClassSymbol): readonly Mirror[] {
  const bySite = cached(known, program, () => new Map<ClassSymbol, readonly Mirror[]>());
  return cached(bySite, site, () => findMirrors(program, site));
}

function findMirrors(program: JavaProgram, site: ClassSymbol): Mirror[] {
  const ancestors = program.ancestors(site);
  return ancestors.flatMap((mappedOwner) => {
    const reshaped = reshapedMembersOf(mappedOwner);
    if (!reshaped) return [];
    const isUnrelated = (each: ClassSymbol): boolean =>
      !each.packageName.startsWith('java.util') && !program.isSubclass(each, mappedOwner);
    return ancestors
      .filter(isUnrelated)
      .flatMap(({ methods }) => methods)
      .flatMap((method) => {
        const isInherited = !isStatic(method) && !method.modifiers.has('private');
        const mapped = isInherited && reshaped.get(signatureOf(method));
        return mapped
          ? {
              method,
              mappedOwner,
              mapped: asDeclaredBy(program, site, method, mappedOwner, mapped),
            }
          : [];
      });
  });
}

/** `get(Object)` in the map's own interface takes that interface's parameter for the key, if it has one. */
function asDeclaredBy(
  program: JavaProgram,
  site: ClassSymbol,
  { owner }: MethodSymbol,
  mappedOwner: ClassSymbol,
  mapped: MappedMember,
): MappedMember {
  if (!mapped.narrows) return mapped;
  const [theirs = [], ours = []] = [mappedOwner, owner].map(
    (each) => program.asSuper(site.thisType, each)?.args,
  );
  const narrows = mapped.narrows.map((index) =>
    ours.findIndex((arg) => program.isSameType(arg, theirs[index] ?? UNKNOWN_TYPE)),
  );
  return { ...mapped, narrows, mutates: false, declaredIn: owner.qualifiedName, isOwn: true };
}

export function adoptMirrors(program: JavaProgram, usage: Usage, boundary: Boundary): void {
  const canAdopt = ({ method, mapped }: Mirror): boolean => {
    const { owner } = method;
    const family = [method, ...usage.overridersOf(method)];
    const isLambdaTarget =
      program.functionalMethod(owner) === method && usage.lambdasOf(owner).length > 0;
    if (mapped.narrows?.includes(-1) || mapped.mutates || isLambdaTarget) return false;
    if (![method, ...program.overriddenMethods(method)].every((each) => boundary.isConverted(each)))
      return false;
    if (family.some((each) => each.owner.classKind === 'record' || boundary.isUsedByKotlin(each)))
      return false;
    const keepsJvmName = method.name === `get${capitalize(mapped.name)}`;
    const isNeededByJava =
      boundary.isExtendedOutside(owner) || family.some((each) => boundary.isUsedByJava(each));
    return keepsJvmName || !isNeededByJava;
  };
  const mirrors = usage.classes
    .filter((site) => boundary.isConverted(site))
    .flatMap((site) => mirrorsIn(program, site));
  adoptMappedForms(
    program,
    new Map(mirrors.filter(canAdopt).map(({ method, mapped }) => [method, mapped])),
  );
}

/** In a library's class that is also a `Map.Entry`, Kotlin hides `getKey()` behind `key`. */
export function asKotlinSeesIt(
  program: JavaProgram,
  call: J.Call,
  method: MethodSymbol,
): MethodSymbol {
  const site = classOf(call.receiver?.type) ?? call.foundIn;
  if (!site || site === method.owner || method.owner.declaration || call.args.length > 0)
    return method;
  const mirror = mirrorsIn(program, site).find((each) => each.method === method);
  return (
    mirror?.mappedOwner.methods.find((each) => signatureOf(each) === signatureOf(method)) ?? method
  );
}
