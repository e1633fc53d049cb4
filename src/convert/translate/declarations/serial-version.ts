// A Kotlin class has other members than javac's had, and so another default `serialVersionUID`.
import type { ClassSymbol } from '../../../java/model/symbols.js';
import type * as K from '../../../kotlin/ast.js';
import * as build from '../../../kotlin/build.js';
import type { KotlinSymbol } from '../../../kotlin/symbols.js';
import { defaultSerialVersion } from '../../exposure/serial-version.js';
import type { Context } from '../context.js';
import { constantLiteral } from '../expressions/literals.js';
import { holdsCompanion } from '../expressions/references.js';

const NAME = 'serialVersionUID';

/** For the companion object of a class whose stored instances must stay readable. */
export function serialVersionOf(context: Context, symbol: ClassSymbol): K.Property[] {
  const { analysis } = context;
  const { declaration, fields } = symbol;
  if (!declaration || !analysis.exposure.keeps(symbol, 'serialVersion')) return [];
  if (fields.some(({ name }) => name === NAME)) return [];
  if (!holdsCompanion(context, symbol)) {
    const message = `${symbol.name} is serializable, and Kotlin cannot give an inner or local class a ${NAME}. Instances that the Java stored cannot be read.`;
    context.note(declaration, message);
    return [];
  }
  const { value, doubt } = defaultSerialVersion(analysis, symbol);
  if (doubt)
    context.note(
      declaration,
      `Check the ${NAME} of ${symbol.name} against \`serialver\`, since ${doubt}.`,
    );
  const own: KotlinSymbol = {
    kind: 'property',
    name: NAME,
    origin: 'project',
    owner: context.symbols.of(symbol),
    isStatic: true,
    outside: { reflective: true },
  };
  return [
    build.property('val', NAME, {
      symbol: own,
      modifiers: ['private', 'const'],
      typeRef: build.libraryType('kotlin.Long'),
      initializer: constantLiteral(value, 'long'),
    }),
  ];
}
