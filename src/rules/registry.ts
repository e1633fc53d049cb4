import { androidIdiom } from './android/android-idiom.js';
import { backingProperty } from './declarations/backing-property.js';
import { collectionFactory } from './collections/collection-factory.js';
import { collectionPipeline } from './collections/collection-pipeline/rule.js';
import { constVal } from './declarations/const-val.js';
import { coroutinePitfall } from './pitfalls/coroutine-pitfall.js';
import { dataClassPitfall } from './pitfalls/data-class-pitfall.js';
import { dataClass } from './declarations/data-class/rule.js';
import { defaultArguments } from './declarations/default-arguments/rule.js';
import { delegation } from './declarations/delegation.js';
import { destructuring } from './collections/destructuring.js';
import { elvis } from './nulls/elvis.js';
import type { Rule } from './engine/index.js';
import { equalsPitfall } from './pitfalls/equals-pitfall.js';
import { expressionBody } from './control-flow/expression-body.js';
import { extensionFunction } from './declarations/extension-function.js';
import { hungarianPrefix } from './declarations/hungarian-prefix.js';
import { identityPitfall } from './pitfalls/identity-pitfall.js';
import { initOrder } from './pitfalls/init-order.js';
import { inlineVariable } from './control-flow/inline-variable.js';
import { joinDeclaration } from './declarations/join-declaration/rule.js';
import { jvmInterop } from './declarations/jvm-interop.js';
import { lambdaRule } from './expressions/lambda.js';
import { lateinitMisuse } from './pitfalls/lateinit-misuse.js';
import { lateinit } from './nulls/lateinit.js';
import { lazyMisuse } from './pitfalls/lazy-misuse.js';
import { lazy } from './declarations/lazy.js';
import { liftOut } from './control-flow/lift-out/rule.js';
import { mutatingOperator } from './pitfalls/mutating-operator.js';
import { namedArguments } from './expressions/named-arguments/rule.js';
import { nonNullView } from './nulls/non-null-view.js';
import { notNullAssertion } from './nulls/not-null-assertion/rule.js';
import { objectSingleton } from './declarations/object-singleton/rule.js';
import { operatorSyntax } from './expressions/operator-syntax.js';
import { preconditions } from './control-flow/preconditions.js';
import { preferVal } from './declarations/prefer-val.js';
import { primaryConstructor } from './declarations/primary-constructor/rule.js';
import { property } from './declarations/property/rule.js';
import { rangeLoop } from './control-flow/range-loop/rule.js';
import { rangeOffByOne } from './pitfalls/range-off-by-one.js';
import { recursiveAccessor } from './pitfalls/recursive-accessor.js';
import { redundantNotNull } from './nulls/redundant-not-null/rule.js';
import { redundantSyntax } from './expressions/redundant-syntax/rule.js';
import { safeCall } from './nulls/safe-call.js';
import { scopeFunction } from './expressions/scope-function/rule.js';
import { smartCast } from './nulls/smart-cast.js';
import { stdlib } from './expressions/stdlib/rule.js';
import { stringTemplate } from './expressions/string-template/rule.js';
import { when } from './control-flow/when.js';
import { optional } from './modern/optional/rule.js';
import { functionType } from './modern/function-type.js';
import { builder } from './modern/builder/rule.js';
import { sealed } from './modern/sealed.js';
import { reified } from './modern/reified.js';
import { propertyDelegate } from './modern/property-delegate.js';
import { unthrownException } from './pitfalls/unthrown-exception.js';

/** Every rule. Within a phase, rules that visit the same node run in this order. */
export const RULES: readonly Rule[] = [
  // Modern Java
  optional,
  functionType,
  builder,
  sealed,
  reified,
  propertyDelegate,
  androidIdiom,
  // Declarations
  primaryConstructor,
  objectSingleton,
  defaultArguments,
  lazy,
  lateinit,
  property,
  jvmInterop,
  hungarianPrefix,
  dataClass,
  delegation,
  extensionFunction,
  backingProperty,
  constVal,
  // Nulls and smart casts
  redundantNotNull,
  smartCast,
  joinDeclaration,
  preferVal,
  notNullAssertion,
  nonNullView,

  // Statements
  elvis,
  safeCall,
  when,
  liftOut,
  inlineVariable,
  // Expressions
  operatorSyntax,
  stdlib,
  rangeLoop,
  stringTemplate,
  preconditions,
  collectionPipeline,
  collectionFactory,
  destructuring,
  lambdaRule,
  scopeFunction,
  redundantSyntax,
  namedArguments,
  expressionBody,
  // Pitfalls
  lateinitMisuse,
  lazyMisuse,
  dataClassPitfall,
  equalsPitfall,
  mutatingOperator,
  recursiveAccessor,
  initOrder,
  rangeOffByOne,
  identityPitfall,
  unthrownException,
  coroutinePitfall,
];
