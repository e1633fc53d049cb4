// One compilation unit as one Kotlin file.
import type * as J from '../../java/ast.js';
import type { ClassSymbol } from '../../java/model/symbols.js';
import type * as K from '../../kotlin/ast.js';
import * as build from '../../kotlin/build.js';
import type { Comment } from '../../text/comments.js';
import { isFileFacade } from '../analysis/members/facades.js';
import { simpleName } from '../program/java-types.js';
import { convertComment, withoutNesting } from '../comments/kdoc.js';
import { ALIASED_CLASSES, BUILT_IN_NAMES, mappedType } from '../jdk/mapped-types.js';
import { isNullnessAnnotation } from '../jdk/null-contracts.js';
import { translateClass, translateFacade } from './declarations/classes.js';
import type { Context } from './context.js';
import { matcherHelper } from './calls/null-placeholders.js';
import { kotlinAnnotation } from './declarations/modifiers.js';
import { carry, carryDangling, settleComments } from './trivia.js';

const converted = new WeakSet<Comment>();

export function translateFile(context: Context): K.File {
  const { unit } = context;
  convertComments(unit);
  const file: K.File = {
    kind: 'File',
    path: unit.source.path.replace(/(\.java)?$/, '.kt'),
    hasClass: (name) => context.analysis.program.findClass(name) !== undefined,
    header: unit.header,
    annotations: [],
    package:
      unit.package &&
      carry(unit.package, { kind: 'Package', name: unit.package.name } satisfies K.Package),
    imports: keptImports(context),
    statements: [],
  };
  for (const { symbol } of unit.types) {
    if (symbol && isFileFacade(context.analysis, symbol)) {
      const jvmName = kotlinAnnotation(context, 'kotlin.jvm.JvmName', [build.string(symbol.name)]);
      file.annotations.push({ ...jvmName, target: 'file', leading: symbol.declaration?.leading });
      file.statements.push(...translateFacade(context, symbol));
    } else if (symbol) {
      file.statements.push(translateClass(context, symbol));
    }
  }
  file.statements.push(...matcherHelper(context));
  settleComments(unit, carryDangling(unit, file));
  return file;
}

function convertComments(unit: J.CompilationUnit): void {
  for (const comment of unit.comments) {
    // A licence stays byte for byte, unless Kotlin would read a nested comment into it.
    const isVerbatim =
      unit.header.includes(comment) &&
      (comment.style === 'line' || !comment.text.includes('/*', 2));
    if (converted.has(comment) || isVerbatim) continue;
    if (unit.header.includes(comment)) comment.text = withoutNesting(comment.text);
    else convertComment(comment);
    converted.add(comment);
  }
}

/** The imports that no reference will ask for: of what is unresolved, and of what only KDoc links to. */
function keptImports({ unit, analysis }: Context): K.Import[] {
  const { program } = analysis;
  const docs = unit.comments.filter(({ style }) => style === 'doc').map(({ text }) => text);
  const linked = new Set(docs.join('').match(/(?<=\[|@(?:throws|see) )[A-Z]\w*/g));
  return unit.imports.flatMap((declaration): K.Import[] => {
    const { name, isStatic, isWildcard, isModule } = declaration;
    const container = isStatic && !isWildcard ? name.slice(0, name.lastIndexOf('.')) : name;
    const found = program.findClass(container);
    const mayLackMember = (owner: ClassSymbol): boolean =>
      !owner.declaration &&
      program.hasUnknownAncestor(owner) &&
      (isWildcard || program.methodsNamed(owner, simpleName(name)).length === 0);
    const isMissing =
      isWildcard && !isStatic
        ? program.missingPackages.has(name)
        : !found || (isStatic && mayLackMember(found));
    const isLinked =
      !isStatic &&
      !isWildcard &&
      found !== undefined &&
      linked.has(simpleName(name)) &&
      !mappedType(found) &&
      !isFileFacade(analysis, found) &&
      !BUILT_IN_NAMES.has(found.name) &&
      !ALIASED_CLASSES.has(name);
    if (isModule || isNullnessAnnotation(name) || !(isMissing || isLinked)) return [];
    return [
      carry(declaration, {
        kind: 'Import',
        path: isWildcard ? `${name}.*` : name,
        blankLineBefore: false,
      } as K.Import),
    ];
  });
}
