// Finds the template for a JDK call, and fills it in.
import type * as J from '../../../java/ast.js';
import type { MethodSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import { parseKotlin } from '../../../kotlin/parser/parse.js';
import { cloneTree, forEachChild, isExpr, replaceChild, walk } from '../../../kotlin/walk.js';
import { SourceFile } from '../../../text/source-file.js';
import { cached, classOf, isQualifier, signatureOf, unboxed } from '../../program/java-types.js';
import { isDenotable } from '../../infer/shapes/shape.js';
import { BOX_TEMPLATES } from '../../jdk/box-templates.js';
import { COLLECTION_TEMPLATES } from '../../jdk/collection-templates.js';
import { STRING_TEMPLATES } from '../../jdk/string-templates.js';
import { TEMPLATE_CLASSES, type CallFacts, type TemplateTable } from '../../jdk/template.js';
import { trailingArguments } from './arguments.js';
import {
  assertNotNull,
  mayBeNull,
  translatePrimitive,
  translateReceiver,
} from '../expressions/coercion.js';
import type { Context } from '../context.js';
import { translateExpr } from '../expressions/expressions.js';
import { translateSamValue } from '../expressions/lambdas.js';
import { thisOf } from '../expressions/references.js';
import { classReference, kotlinType } from '../types/types.js';

const TABLES: readonly [TemplateTable, string][] = [
  [STRING_TEMPLATES, 'kotlin.text'],
  [BOX_TEMPLATES, 'kotlin'],
  [COLLECTION_TEMPLATES, 'kotlin.collections'],
];

const TEMPLATED_NAMES = new Set(
  TABLES.flatMap(([table]) => Object.values(table).flatMap(Object.keys)).map((key) =>
    key.slice(0, key.indexOf('(')),
  ),
);

const PLACEHOLDER = /^(self|[a-e])(OrNull)?$/;
const parsed = new Map<string, K.Expr>();

export function translateByTemplate(context: Context, call: J.Call | J.New): K.Expr | undefined {
  const method = call.resolved?.method;
  if (!method || method.owner.declaration || !TEMPLATED_NAMES.has(method.name)) return undefined;
  if (call.kind === 'Call' && call.receiver?.kind === 'Super') return undefined;
  const overridden = method.isConstructor ? [] : context.analysis.program.overriddenMethods(method);
  const facts = factsOf(context, call);
  for (const candidate of [method, ...overridden]) {
    for (const [table, packageName] of TABLES) {
      const entries = table[candidate.owner.qualifiedName];
      const asChar =
        unboxed(call.args[0]?.type) === 'char'
          ? entries?.[signatureOf(candidate).replace('(int', '(char')]
          : undefined;
      const takesChar = asChar !== undefined && /^(indexOf|lastIndexOf)$/.test(method.name);
      const entry = takesChar ? asChar : entries?.[signatureOf(candidate)];
      const chosen = [entry ?? []]
        .flat()
        .find((each) => typeof each === 'string' || each.when(facts));
      if (chosen === undefined) continue;
      const text = typeof chosen === 'string' ? chosen : chosen.kotlin;
      return fill(context, cloneTree(cached(parsed, text, () => parse(text))), {
        call,
        method,
        packageName,
        takesChar,
      });
    }
  }
  return undefined;
}

function factsOf(context: Context, call: J.Call | J.New): CallFacts {
  const { inference, analysis } = context;
  const receiver = call.kind === 'Call' ? call.receiver : undefined;
  const valueAt = (index: number): ReturnType<typeof inference.valueOf> | undefined => {
    const arg = call.args[index];
    return arg && inference.valueOf(arg);
  };
  return {
    call,
    mayBeNull: (index) => {
      const value = valueAt(index);
      return value !== undefined && mayBeNull(context, value);
    },
    isPlatform: (index) => {
      const shape = valueAt(index)?.shape;
      return Boolean(shape?.flexible || shape?.acceptsNull);
    },
    canReorder: () => {
      const parts = [...(receiver && !isQualifier(receiver) ? [receiver] : []), ...call.args];
      const variable = parts.filter(({ constant }) => constant === undefined);
      return variable.length < 2 || variable.every((part) => analysis.effects.isPure(part));
    },
    receiverIs: (name) => {
      const [given, wanted] = [
        classOf(receiver?.type) ?? context.at.owner,
        analysis.program.findClass(name),
      ];
      return (
        given !== undefined && wanted !== undefined && analysis.program.isSubclass(given, wanted)
      );
    },
  };
}

function parse(text: string): K.Expr {
  const [declaration] = parseKotlin(
    new SourceFile('template.kt', `val template = ${text}`),
  ).statements;
  if (declaration?.kind !== 'Property' || !declaration.initializer)
    throw new Error(`Bad template: ${text}`);
  walk(declaration.initializer, (node) => {
    node.start = undefined;
    node.end = undefined;
  });
  return declaration.initializer;
}

interface Site {
  readonly call: J.Call | J.New;
  readonly method: MethodSymbol;
  readonly packageName: string;
  readonly takesChar: boolean;
}

function fill(context: Context, template: K.Expr, site: Site): K.Expr {
  const it = { kind: 'parameter', name: 'it', origin: 'project' } as const;
  const visit = (node: K.Node): K.Node | K.Node[] => {
    if (
      node.kind === 'Argument' &&
      node.value.kind === 'Name' &&
      isVarargs(site, node.value.name)
    ) {
      return trailingArguments(context, site.call, site.method);
    }
    if (node.kind === 'Name')
      return node.name === 'it' ? build.name('it', it) : fillName(context, node, site);
    if (node.kind === 'Lambda') node.implicitParameter = it;
    const isJava =
      node.kind === 'MemberAccess' &&
      node.receiver.kind === 'Name' &&
      TEMPLATE_CLASSES.get(node.receiver.name);
    if (node.kind === 'MemberAccess') {
      node.symbol = isJava
        ? {
            kind: 'function',
            name: node.name,
            origin: 'java',
            qualifiedName: `${isJava}.${node.name}`,
            isStatic: true,
          }
        : build.librarySymbol(
            /^[A-Z]|Class$|^java$/.test(node.name) ? 'property' : 'function',
            `${site.packageName}.${node.name}`,
          );
      node.onNewLine =
        site.call.kind === 'Call' &&
        site.call.onNewLine &&
        node.receiver.kind === 'Name' &&
        node.receiver.name === 'self';
    }
    const children: K.Node[] = [];
    forEachChild(node, (child) => children.push(child));
    for (const child of children) {
      const filled = visit(child);
      if (filled !== child) replaceChild(node, child, filled);
    }
    return node;
  };
  const result = visit(template);
  if (Array.isArray(result) || !isExpr(result))
    throw new Error('A template must be one expression.');
  return result;
}

const indexOf = (placeholder: string): number => placeholder.charCodeAt(0) - 'a'.charCodeAt(0);

function isVarargs({ method }: Site, name: string): boolean {
  return method.isVarargs && /^[a-e]$/.test(name) && indexOf(name) === method.parameters.length - 1;
}

function fillName(context: Context, name: K.Name, site: Site): K.Expr {
  const { call, method } = site;
  const [, placeholder, orNull] = PLACEHOLDER.exec(name.name) ?? [];
  if (!placeholder) {
    const javaClass = context.analysis.program.findClass(TEMPLATE_CLASSES.get(name.name) ?? '');
    if (javaClass) return classReference(context, javaClass);
    const isClass = /^[A-Z]/.test(name.name);
    const owner =
      name.name === 'listOf' ? 'kotlin.collections' : isClass ? 'kotlin' : site.packageName;
    return {
      ...name,
      symbol: build.librarySymbol(isClass ? 'class' : 'function', `${owner}.${name.name}`),
    };
  }
  if (placeholder === 'self') {
    if (call.kind === 'Call' && call.receiver) return translateReceiver(context, call.receiver);
    const holder = (call.kind === 'Call' ? call.foundIn : undefined) ?? context.at.owner;
    return holder ? thisOf(context, holder) : build.thisExpr();
  }
  const index = indexOf(placeholder);
  const arg = call.args[index];
  if (!arg) throw new Error(`The template for ${method.name} names a missing argument.`);
  const type = method.parameters[index]?.type;
  if (type?.kind === 'primitive')
    return translatePrimitive(context, arg, site.takesChar && index === 0 ? 'char' : type.name);
  if (arg.kind === 'Lambda')
    return translateSamValue(context, arg, method.name === 'sort' ? 'sortWith' : undefined);
  const node = translateExpr(context, arg);
  const value = context.inference.valueOf(arg);
  if (
    value.expected &&
    isDenotable(value.expected) &&
    !context.inference.assignability.fits(value.shape, value.expected)
  ) {
    return build.cast(node, kotlinType(context, value.expected, orNull !== undefined));
  }
  return orNull ? node : assertNotNull(context, node, value);
}
