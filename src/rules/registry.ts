import type { Rule } from './engine/index.js';
import { backingProperty } from './backing-property.js';
import { constVal } from './const-val.js';
import { dataClass } from './data-class.js';
import { defaultArguments } from './default-arguments.js';
import { delegation } from './delegation.js';
import { extensionFunction } from './extension-function.js';
import { hungarianPrefix } from './hungarian-prefix.js';
import { jvmInterop } from './jvm-interop.js';
import { lateinit } from './lateinit.js';
import { lazy } from './lazy.js';
import { objectSingleton } from './object-singleton.js';
import { primaryConstructor } from './primary-constructor.js';
import { property } from './property.js';
import { elvis } from './elvis.js';
import { inlineVariable } from './inline-variable.js';
import { joinDeclaration } from './join-declaration.js';
import { liftOut } from './lift-out.js';
import { notNullAssertion } from './not-null-assertion.js';
import { preferVal } from './prefer-val.js';
import { redundantNotNull } from './redundant-not-null.js';
import { safeCall } from './safe-call.js';
import { smartCast } from './smart-cast.js';
import { when } from './when.js';
import { operatorSyntax } from './operator-syntax.js';
import { stdlib } from './stdlib.js';
import { rangeLoop } from './range-loop.js';
import { stringTemplate } from './string-template.js';
import { preconditions } from './preconditions.js';
import { collectionPipeline } from './collection-pipeline.js';
import { collectionFactory } from './collection-factory.js';
import { destructuring } from './destructuring.js';
import { lambdaRule } from './lambda.js';
import { scopeFunction } from './scope-function.js';
import { redundantSyntax } from './redundant-syntax.js';
import { namedArguments } from './named-arguments.js';
import { expressionBody } from './expression-body.js';
import { lateinitMisuse } from './lateinit-misuse.js';
import { lazyMisuse } from './lazy-misuse.js';
import { dataClassPitfall } from './data-class-pitfall.js';
import { equalsPitfall } from './equals-pitfall.js';
import { mutatingOperator } from './mutating-operator.js';
import { recursiveAccessor } from './recursive-accessor.js';
import { initOrder } from './init-order.js';
import { rangeOffByOne } from './range-off-by-one.js';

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
