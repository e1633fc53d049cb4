import type * as J from '../../ast.js';
import type { AnnotationUse, ClassSymbol, Modifier, VariableSymbol } from '../../model/symbols.js';
import { isString } from '../../model/type-factory.js';
import type { Constant, JavaType } from '../../model/types.js';
import { annotationUses } from '../annotations.js';
import { convertConstant } from '../constants.js';
import { attributeAgainst } from '../expressions.js';
import { postponeAnnotations, type Scope } from '../scope.js';

type VariableDeclaration = J.Declarator | J.Parameter | J.EnumConstant;

interface Modified {
  readonly modifiers: readonly Modifier[];
  readonly annotations: readonly J.Annotation[];
}

/** Whether the expression has only the forms of JLS 15.29, and so is safe to attribute twice. */
function looksConstant(root: J.Expr): boolean {
  const pending = [root];
  for (let expr = pending.pop(); expr; expr = pending.pop()) {
    if (expr.kind === 'Binary') pending.push(expr.left, expr.right);
    else if (expr.kind === 'Unary' || expr.kind === 'Cast') pending.push(expr.operand);
    else if (expr.kind === 'Conditional') pending.push(expr.condition, expr.then, expr.otherwise);
    else if (expr.kind === 'FieldAccess') pending.push(expr.receiver);
    else if (expr.kind !== 'Literal' && expr.kind !== 'Name') return false;
  }
  return true;
}

export class SourceVariable implements VariableSymbol {
  readonly kind = 'variable';
  readonly name: string;
  readonly owner: ClassSymbol;
  readonly modifiers: ReadonlySet<Modifier>;
  private readonly written: readonly J.Annotation[];
  private resolvedAnnotations: readonly AnnotationUse[] | undefined;
  private isEvaluated = false;
  private value: Constant | undefined;

  constructor(
    readonly declaration: VariableDeclaration,
    readonly role: VariableSymbol['role'],
    readonly type: JavaType,
    modified: Modified,
    private readonly scope: Scope,
  ) {
    if (!scope.owner) throw new Error(`the variable ${declaration.name} is outside every class`);
    this.name = declaration.name;
    this.owner = scope.owner;
    this.modifiers = new Set(modified.modifiers);
    this.written = modified.annotations;
    declaration.symbol = this;
    postponeAnnotations(modified.annotations, scope);
  }

  get annotations(): readonly AnnotationUse[] {
    const typeNode =
      this.declaration.kind === 'EnumConstant' ? undefined : this.declaration.typeNode;
    return (this.resolvedAnnotations ??= annotationUses(this.written, this.scope, typeNode));
  }

  get constant(): Constant | undefined {
    if (!this.isEvaluated) {
      // Set first: constants that are defined by each other have no value.
      this.isEvaluated = true;
      this.value = this.evaluate();
    }
    return this.value;
  }

  private evaluate(): Constant | undefined {
    const { declaration, type } = this;
    const initializer = declaration.kind === 'Declarator' ? declaration.initializer : undefined;
    if (!initializer || !this.modifiers.has('final')) return undefined;
    if (type.kind !== 'primitive' && !isString(type)) return undefined;
    // A field may be used before its turn comes.
    if (this.role === 'field' && !initializer.type && looksConstant(initializer)) {
      attributeAgainst(initializer, type, this.scope);
    }
    return convertConstant(initializer.constant, type);
  }
}

export function enterParameter(
  parameter: J.Parameter,
  role: VariableSymbol['role'],
  type: JavaType,
  scope: Scope,
): VariableSymbol {
  return new SourceVariable(parameter, role, type, parameter, scope);
}
