import type * as K from '../../kotlin/ast.js';
import { has, holderOf, isObject, jvmAnnotation } from '../classes/members.js';
import { className, type Rule, type RuleContext, update } from '../engine/index.js';
import { isAnnotated } from '../../kotlin/annotations.js';

/** JUnit finds these only on static methods, and those only on fields. */
const ON_STATIC_METHODS = ['BeforeClass', 'AfterClass', 'BeforeAll', 'AfterAll', 'Parameters'];
const ON_FIELDS = ['Rule', 'ClassRule', 'RegisterExtension'];

export const jvmInterop: Rule = {
  id: 'jvm-interop',
  summary:
    'Adds `@JvmField`, `@JvmStatic` or `@JvmOverloads` where Java or a framework needs that shape.',
  phase: 'declarations',
  preservesFlow: true,
  examples: [
    {
      before: 'object Tool {\n    fun main(args: Array<String>) = println(args.size)\n}',
      after:
        'object Tool {\n    @JvmStatic\n    fun main(args: Array<String>) = println(args.size)\n}',
    },
  ],
  visitors: {
    Function(node, context) {
      const holder = holderOf(node, context.facts);
      if (!isObject(holder) || has(node, 'private', 'override') || isAnnotated(node, 'JvmStatic'))
        return;
      const isForFramework = has(holder, 'companion') && isAnnotated(node, ...ON_STATIC_METHODS);
      // In parsed Kotlin, Java's calls are already written for the shape that it has.
      const isForJava =
        context.mode === 'convert' && node.symbol?.isStatic && node.symbol.outside?.java;
      if (isMain(node)) add('JvmStatic', node, 'The JVM starts only a static `main`', context);
      else if (isForFramework)
        add('JvmStatic', node, 'JUnit calls only a static method here', context);
      else if (isForJava) add('JvmStatic', node, 'Java calls it as a static method', context);
    },
    Property(node, context) {
      const holder = holderOf(node, context.facts);
      if (!holder || !canBeField(node)) return;
      const isOnField = ({ target }: K.Annotation): boolean => !target || target === 'field';
      if (isAnnotated({ annotations: node.annotations.filter(isOnField) }, ...ON_FIELDS)) {
        add('JvmField', node, 'JUnit needs a public field here', context);
      } else if (node.name === 'CREATOR' && has(holder, 'companion')) {
        add('JvmField', node, 'Android reads `CREATOR` as a static field', context);
      }
    },
    PrimaryConstructor(node, context) {
      const [first, second] = node.parameters;
      const isInflated =
        isNamed(first?.typeRef, 'Context') && isNamed(second?.typeRef, 'AttributeSet');
      const rest = node.parameters.slice(2);
      if (!isInflated || rest.length === 0 || !rest.every(({ defaultValue }) => defaultValue))
        return;
      const hasSecondary = holderOf(node, context.facts)?.members?.some(
        ({ kind }) => kind === 'Constructor',
      );
      if (hasSecondary || isAnnotated(node, 'JvmOverloads')) return;
      add(
        'JvmOverloads',
        node,
        'Android inflates a view through its constructor of two parameters',
        context,
      );
    },
  },
};

function add(
  name: string,
  node: K.Function | K.Property | K.PrimaryConstructor,
  reason: string,
  { report }: RuleContext,
): void {
  const fix = [update(node, { annotations: [...node.annotations, jvmAnnotation(name)] })];
  report({ node, message: `${reason}: add \`@${name}\`.`, fix });
}

function isNamed(type: K.Type | undefined, name: string): boolean {
  return type?.kind === 'NamedType' && type.name === name;
}

function isMain({ name, parameters, returnType }: K.Function): boolean {
  const type = parameters.length === 1 ? parameters[0]?.typeRef : undefined;
  if (name !== 'main' || returnType || type?.kind !== 'NamedType' || type.name !== 'Array')
    return false;
  return className(type.args[0]?.typeRef) === 'kotlin.String';
}

function canBeField(node: K.Property): boolean {
  if (node.getter ?? node.setter ?? node.delegate) return false;
  return (
    !has(node, 'private', 'const', 'lateinit', 'open', 'override', 'abstract') &&
    !isAnnotated(node, 'JvmField', 'JvmStatic')
  );
}
