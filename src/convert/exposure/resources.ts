// Resources, keep rules and sources in other languages name classes and their members.
import type { ClassSymbol } from '../../java/model/symbols.js';
import type { Resource } from '../api.js';
import { simpleNameOfType } from '../frameworks/lookup.js';
import { FILLED, JVM_SHAPE, type Exposer } from './exposer.js';
import { classNamed } from './names.js';

const WORD = /[A-Za-z_$][\w$]*/g;
const QUALIFIED_NAME = /(?<![\w.])(?:[a-z_]\w*\.)+[A-Z][\w$]*(?:\.[A-Z][\w$]*)*/g;
const KEEP_RULE =
  /^\s*-keep\w*(?:,\s*\w+)*\s[^{\n]*?\b(?:class|interface|enum)\s+([\w.$*?]+)([^{\n]*)(\{[^}]*\})?/gm;
const SUBCLASSING =
  /\b(?:extends|with|[Mm]ock|[Ss]tub|[Ss]py)[\s([]+(\w+)|\b(\w+)\s+\w+\s*=\s*(?:Mock|Stub|Spy)\b/g;

export function exposeNamedInResources(exposer: Exposer): void {
  exposeNamedByAndroid(exposer);
  for (const resource of exposer.project.facts.resources ?? []) {
    const because = `${resource.path} names it`;
    if (resource.kind === 'keepRules') exposeKept(exposer, resource, because);
    else if (resource.kind === 'code') exposeUsedByCode(exposer, resource, because);
    else exposeNamed(exposer, resource, because);
  }
}

function exposeNamed(exposer: Exposer, { kind, text }: Resource, because: string): void {
  // JNI and some mappers write a class's name with slashes.
  const names = new Set(text.replace(/(?<=\w)\/(?=\w)/g, '.').match(QUALIFIED_NAME));
  const classes = [...names].flatMap((name) => {
    // `a.Color.RED` names a member too.
    return classNamed(exposer, name) ?? classNamed(exposer, name.replace(/\.\w+$/, '')) ?? [];
  });
  for (const symbol of classes) {
    exposer.construct(symbol, because);
    if (kind === 'services') continue;
    exposer.data(symbol.thisType, FILLED, because);
    exposer.subclass(symbol, because);
    exposer.mayBeImplemented.set(symbol, because);
  }
  if (kind !== 'services') exposeMembersIn(exposer, text, classes, because);
}

function exposeMembersIn(
  exposer: Exposer,
  text: string,
  classes: readonly ClassSymbol[],
  because: string,
): void {
  const owners = new Set(classes.flatMap((symbol) => exposer.lineageOf(symbol)));
  for (const word of owners.size > 0 ? new Set(text.match(WORD)) : []) {
    for (const member of exposer.membersNamed(word)) {
      if (owners.has(member.owner)) exposer.member(member, because);
    }
  }
}

/** Groovy and Scala can use a class without naming it, so a member's name alone counts. */
function exposeUsedByCode(exposer: Exposer, { text }: Resource, because: string): void {
  const words = new Set(text.match(WORD));
  const subclassed = new Set([...text.matchAll(SUBCLASSING)].map(([, a, b]) => a ?? b));
  const named = exposer.project.usage.classes.filter(({ name }) => words.has(name));
  for (const symbol of named) {
    exposer.ledger.add(symbol, ['name'], because);
    exposer.construct(symbol, because);
    for (const each of symbol.constructors)
      if (!each.modifiers.has('private')) exposer.call(each, because);
    if (!subclassed.has(symbol.name)) continue;
    exposer.subclass(symbol, because);
    exposer.mayBeImplemented.set(symbol, because);
  }
  exposeMembersIn(exposer, text, named, because);
  for (const member of named.length > 0
    ? [...words].flatMap((word) => exposer.membersNamed(word))
    : []) {
    if (!member.modifiers.has('private')) exposer.ledger.add(member, JVM_SHAPE, because);
  }
}

/** A shrinker is told to keep what reflection needs. */
function exposeKept(exposer: Exposer, { text }: Resource, because: string): void {
  for (const [, name = '', condition = '', members] of text
    .replace(/#.*/g, '')
    .matchAll(KEEP_RULE)) {
    // A rule for all subclasses of something says no more than their supertype does.
    if (/^\*+$/.test(name) || /\b(extends|implements)\b/.test(condition)) continue;
    const pattern = new RegExp(
      `^${name.replace(/\*\*|[*?.$]/g, (part) => WILDCARDS[part] ?? '\\.')}$`,
    );
    const classes = exposer.project.usage.classes.filter(({ qualifiedName }) =>
      pattern.test(qualifiedName),
    );
    for (const symbol of classes) {
      exposer.ledger.add(symbol, ['name', 'form'], because);
      if (/\*|<fields>/.test(members ?? '')) exposer.data(symbol.thisType, FILLED, because);
      if (/\*|<methods>/.test(members ?? '')) exposer.useMembers(symbol, because);
    }
    exposeMembersIn(exposer, members ?? '', classes, because);
  }
}

const WILDCARDS: Readonly<Record<string, string>> = { '**': '.*', '*': '[^.]*', '?': '[^.]' };

/** Android makes the classes that its XML names, and calls their click handlers. */
function exposeNamedByAndroid(exposer: Exposer): void {
  const { ledger, project } = exposer;
  const { namedClasses = new Set<string>(), namedMethods = [] } = project.facts;
  for (const symbol of namedClasses.size > 0 ? project.usage.classes : []) {
    const parts = symbol.qualifiedName.split('.');
    const isNamed = parts.some((_, index) =>
      namedClasses.has((index > 0 ? '.' : '') + parts.slice(index).join('.')),
    );
    if (!isNamed) continue;
    const because = "Android's XML names it";
    ledger.add(symbol, ['name', 'form'], because);
    for (const each of symbol.constructors)
      if (each.parameters.length === 0) ledger.add(each, ['form'], because);
  }
  for (const name of namedMethods) {
    for (const method of exposer.membersNamed(name)) {
      const [view, ...others] = method.kind === 'method' ? method.parameters : [];
      if (method.name === name && simpleNameOfType(view?.type) === 'View' && others.length === 0)
        ledger.add(method, ['name', 'form'], 'android:onClick names it');
    }
  }
}
