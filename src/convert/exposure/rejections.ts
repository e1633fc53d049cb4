// A library that refuses to reflect on a Kotlin class, whatever its shape.
import type { JavaType } from '../../java/model/types.js';
import { isIn } from '../frameworks/lookup.js';
import { frameworksInUse } from '../frameworks/serializers.js';
import { classesIn, storedFields, type Exposer } from './exposer.js';

/** With no `callee`, the type goes to whichever serializer the program has. */
export function exposeToPickyLibraries(
  exposer: Exposer,
  type: JavaType | undefined,
  callee?: string,
): void {
  const { program } = exposer.project;
  for (const framework of frameworksInUse(program)) {
    const { rejectsKotlin } = framework;
    if (!rejectsKotlin || (callee !== undefined && !isIn(framework, callee))) continue;
    const { name, cure, advice } = rejectsKotlin;
    if (program.units.some(({ source }) => source.text.includes(cure))) continue;
    const classes = new Set(classesIn(type));
    for (const symbol of classes) {
      if (symbol.classKind !== 'class' && symbol.classKind !== 'record') continue;
      const message = `${name} reads ${symbol.name} by reflection, and throws for a Kotlin class.`;
      exposer.ledger.addObstacle(symbol, { message, advice });
      for (const field of exposer.lineageOf(symbol).flatMap(storedFields))
        for (const held of classesIn(field.type)) classes.add(held);
    }
  }
}
