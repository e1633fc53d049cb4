import { backingProperty } from './backing-property.js';
import { collectionFactory } from './collection-factory.js';
import { collectionPipeline } from './collection-pipeline.js';
import { constVal } from './const-val.js';
import { dataClassPitfall } from './data-class-pitfall.js';
import { dataClass } from './data-class.js';
import { defaultArguments } from './default-arguments.js';
import { delegation } from './delegation.js';
import { destructuring } from './destructuring.js';
import { elvis } from './elvis.js';
import type { Rule } from './engine/index.js';
import { equalsPitfall } from './equals-pitfall.js';
import { expressionBody } from './expression-body.js';
import { extensionFunction } from './extension-function.js';
import { hungarianPrefix } from './hungarian-prefix.js';
import { initOrder } from './init-order.js';
import { inlineVariable } from './inline-variable.js';
import { joinDeclaration } from './join-declaration.js';
import { jvmInterop } from './jvm-interop.js';
import { lambdaRule } from './lambda.js';
import { lateinitMisuse } from './lateinit-misuse.js';
import { lateinit } from './lateinit.js';
import { lazyMisuse } from './lazy-misuse.js';
import { lazy } from './lazy.js';
import { liftOut } from './lift-out.js';
import { mutatingOperator } from './mutating-operator.js';
import { namedArguments } from './named-arguments.js';
import { nonNullView } from './non-null-view.js';
import { notNullAssertion } from './not-null-assertion.js';
import { objectSingleton } from './object-singleton.js';
import { operatorSyntax } from './operator-syntax.js';
import { preconditions } from './preconditions.js';
import { preferVal } from './prefer-val.js';
import { primaryConstructor } from './primary-constructor.js';
import { property } from './property.js';
import { rangeLoop } from './range-loop.js';
import { rangeOffByOne } from './range-off-by-one.js';
import { recursiveAccessor } from './recursive-accessor.js';
import { redundantNotNull } from './redundant-not-null.js';
import { redundantSyntax } from './redundant-syntax.js';
import { safeCall } from './safe-call.js';
import { scopeFunction } from './scope-function.js';
import { smartCast } from './smart-cast.js';
import { stdlib } from './stdlib.js';
import { stringTemplate } from './string-template.js';
import { when } from './when.js';

/** Every rule. Within a phase, rules that visit the same node run in this order. */
export const RULES: readonly Rule[] = [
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
];
