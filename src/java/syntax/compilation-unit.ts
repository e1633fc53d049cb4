import type { SourceFile } from '../../text/source-file.js';
import type * as J from '../ast.js';
import { modifiersOf } from './annotations.js';
import { all, type Cst, find, get, span } from './cst.js';
import { members, unnamedClass } from './declarations.js';

export function compilationUnit(root: Cst, source: SourceFile): J.CompilationUnit {
  const module = find(root, 'modularCompilationUnit');
  const cst = module ?? find(root, 'ordinaryCompilationUnit');
  const packageCst = find(cst, 'packageDeclaration');
  return {
    kind: 'CompilationUnit',
    source,
    header: [],
    package: packageCst && packageDecl(packageCst),
    imports: all(cst, 'importDeclaration')
      .filter((declaration) => find(declaration, 'Import'))
      .map(importDecl),
    types: topLevelClasses(members(all(cst, 'typeDeclaration')), source),
    isModule: module !== undefined,
    comments: [],
    start: 0,
    end: 0,
  };
}

function packageDecl(cst: Cst): J.PackageDecl {
  const { annotations } = modifiersOf(cst, 'packageModifier');
  return { kind: 'PackageDecl', name: namesOf(cst).join('.'), annotations, ...span(cst) };
}

function importDecl(cst: Cst): J.ImportDecl {
  const keyword = find(cst, 'Static')?.image;
  return {
    kind: 'ImportDecl',
    name: namesOf(get(cst, 'packageOrTypeName')).join('.'),
    isStatic: keyword === 'static',
    isWildcard: find(cst, 'Star') !== undefined,
    isModule: keyword === 'module',
    ...span(cst),
  };
}

function namesOf(cst: Cst): string[] {
  return all(cst, 'Identifier').map((token) => token.image);
}

/** A field or method at the top level makes the whole file one implicit class. */
function topLevelClasses(declarations: J.Member[], source: SourceFile): J.ClassDecl[] {
  if (declarations.every((member) => member.kind === 'ClassDecl')) return declarations;
  const range = { start: declarations[0]?.start ?? 0, end: declarations.at(-1)?.end ?? 0 };
  const name = /([^/\\]+)\.java$/.exec(source.path)?.[1] ?? 'Main';
  return [{ ...unnamedClass(declarations, range), name, isImplicit: true }];
}
