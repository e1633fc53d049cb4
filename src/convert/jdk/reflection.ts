// The few parts of the JDK that reflect on what they are given.
import { jdkClasses } from '../../java/classfile/jdk.js';
import type { ClassSymbol } from '../../java/model/symbols.js';

export function isInJdk({ packageName }: ClassSymbol): boolean {
  return (
    packageName.startsWith('java.') || jdkClasses().hasPackage(packageName.replaceAll('.', '/'))
  );
}

export function isReflectiveJdkType(qualifiedName: string): boolean {
  return /^(java\.rmi\.(Remote|server\.\w+)|javax\.management\.StandardMBean|jdk\.jfr\.Event|java\.security\.Provider)$/.test(
    qualifiedName,
  );
}

/** What a method does to the class or object that it is called on, or given. */
export type ReflectiveAct =
  /** Whatever a library may do. */
  | 'anything'
  | 'constructs'
  | 'listsFields'
  | 'listsMethods'
  | 'readsModifiers'
  /** Finds a member, or a class, by a name that it is given. */
  | 'looksUp'
  /** Calls the methods of the object's management interface. */
  | 'manages'
  | 'proxies'
  | 'serializes';

const ACTS: readonly (readonly [RegExp, ReflectiveAct])[] = [
  [/^java\.lang\.Class\.(newInstance|get(Declared)?Constructors?)$/, 'constructs'],
  [/^java\.lang\.invoke\.MethodHandles\.Lookup\.findConstructor$/, 'constructs'],
  [/^java\.util\.ServiceLoader\.load/, 'constructs'],
  [/^java\.lang\.Class\.get((Declared)?Fields|RecordComponents)$/, 'listsFields'],
  [/^java\.lang\.Class\.get(Declared)?Methods$/, 'listsMethods'],
  [/^java\.lang\.Class\.getModifiers$/, 'readsModifiers'],
  [
    /^java\.lang\.(Class\.(get(Declared)?(Field|Method)|forName)|ClassLoader\.loadClass)$/,
    'looksUp',
  ],
  [/^java\.lang\.invoke\.MethodHandles\.Lookup\.(find|bind)/, 'looksUp'],
  [/^java\.util\.concurrent\.atomic\.\w+\.newUpdater$/, 'looksUp'],
  [/^java\.lang\.reflect\.Proxy\.(newProxyInstance|getProxyClass)$/, 'proxies'],
  [
    /^java\.io\.Object(Output(Stream)?\.write(Object|Unshared)|StreamClass\.lookup\w*)$/,
    'serializes',
  ],
  [/^javax\.management\.MBeanServer\.registerMBean$/, 'manages'],
  [/^java\.beans\.(?!\w*Change\w*\.)/, 'anything'],
  [/^(java\.rmi|javax\.(management|naming|script))\./, 'anything'],
];

/** `name` is qualified by the declaring class. */
export function reflectiveActOf(name: string): ReflectiveAct | undefined {
  return ACTS.find(([pattern]) => pattern.test(name))?.[1];
}
