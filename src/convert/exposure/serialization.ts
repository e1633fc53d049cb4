// Java serialization stores the fields of a class by name and type.
import type { ClassSymbol } from '../../java/model/symbols.js';
import { isSerializable, isStatic } from '../program/java-types.js';
import { classesIn, storedFields, type Exposer } from './exposer.js';

const HOOKS =
  /^(readObject|writeObject|readResolve|writeReplace|readObjectNoData|serialVersionUID|serialPersistentFields)$/;
const RESTORING_HOOKS = /^(readObject|readResolve|writeReplace)$/;

/** Their subclasses are serializable whether or not anyone wants to store them. */
const SELDOM_STORED =
  /^(java\.lang\.Throwable|java\.awt\.\w+|java\.util\.EventObject|javax\.swing\..*|(javax|jakarta)\.servlet\.\w+)$/;

export function exposeSerializable(exposer: Exposer, symbol: ClassSymbol): void {
  const { ledger, project } = exposer;
  for (const member of [...symbol.fields, ...symbol.methods]) {
    if (HOOKS.test(member.name)) ledger.add(member, ['name'], 'serialization looks for this name');
  }
  if (!isSerializable(project.program, symbol)) return;
  const because = `${symbol.name || 'its class'} is serializable`;
  const restores = symbol.methods.some(({ name }) => RESTORING_HOOKS.test(name));
  for (const field of symbol.fields.filter((each) => !isStatic(each))) {
    ledger.add(field, ['name', 'boxing'], because);
    if (field.modifiers.has('transient') && !restores) ledger.add(field, ['nulls'], because);
  }
  const ancestors = project.program.ancestors(symbol);
  if (
    symbol.interfaces.some(
      (type) => type.kind === 'class' && type.symbol.name === 'Serializable',
    ) ||
    !ancestors.some(({ qualifiedName }) => SELDOM_STORED.test(qualifiedName))
  )
    exposeStoredForm(exposer, symbol, because);
}

/** Instances are written to streams, which must stay readable. */
export function exposeStoredForm(exposer: Exposer, symbol: ClassSymbol, because: string): void {
  const { ledger, project } = exposer;
  const classes = new Set([symbol]);
  for (const each of classes) {
    if (ledger.keeps(each, 'serialVersion') || !isSerializable(project.program, each)) continue;
    ledger.add(each, ['serialVersion'], because);
    const held = storedFields(each).flatMap(({ type }) => classesIn(type));
    for (const other of [...exposer.lineageOf(each), ...project.usage.subclassesOf(each), ...held])
      classes.add(other);
  }
}
