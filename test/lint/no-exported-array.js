// An ESLint rule: a file must not export an array that its importers could write to, or anything that holds one.
// It reads syntax alone, so a read-only type has to be written at the declaration.

const ARRAY_CLASS = /Array(Buffer)?$|^DataView$/;
const TUPLE = /^(Vec|Quat|Mat|Box)\d?d?$/;
const MAKER = /(Alloc|Create|Clone)$|^scratch[A-Z]/;
const ARRAY_METHOD = /^(fill|map|filter|slice|subarray|concat|flat|flatMap|split|sort|reverse)$/;

/** `readonly T[]`, `ReadonlyArray<T>`, `as const`, or one of our input types, such as `VecIn`. */
function isReadOnly(type) {
  if (type?.type === 'TSTypeOperator') return type.operator === 'readonly';
  // `Readonly` guards a tuple, but not the arrays of a record.
  if (type?.typeName?.name === 'Readonly') return TUPLE.test(type.typeArguments.params[0].typeName?.name ?? '');
  return /^(ReadonlyArray|const)$|In$/.test(type?.typeName?.name ?? '');
}

/** Whether a type has an array in it. `Scratch` is a place for one. */
function isArrayType(type) {
  return (
    /^TS(Array|Tuple)Type$/.test(type?.type ?? '') || /^(?!Readonly).*Array$|^Scratch$/.test(type?.typeName?.name ?? '')
  );
}

export default {
  meta: {
    type: 'problem',
    messages: { exported: '{{name}} is or holds a mutable array. Keep it private, and pass it as an argument.' },
  },
  create(context) {
    const variables = context.sourceCode.scopeManager.scopes.find((scope) => scope.type === 'module').set;

    function declaresArray({ id, init }) {
      const type = id.typeAnnotation?.typeAnnotation;

      return !isReadOnly(type) && (isArrayType(type) || holdsArray(init));
    }

    function holdsArray(node) {
      switch (node?.type) {
        case 'ArrayExpression':
          return true;
        case 'NewExpression':
          return ARRAY_CLASS.test(node.callee.name ?? '');
        case 'CallExpression': {
          const { name, object, property } = node.callee;
          if (name !== undefined) return MAKER.test(name) || node.arguments.some(holdsArray);
          if (object?.name === 'Object') return node.arguments.some(holdsArray);
          return ARRAY_CLASS.test(object?.name ?? '') || ARRAY_METHOD.test(property?.name ?? '');
        }
        case 'ObjectExpression':
          return node.properties.some((property) => holdsArray(property.value ?? property.argument));
        case 'ConditionalExpression':
          return holdsArray(node.consequent) || holdsArray(node.alternate);
        case 'LogicalExpression':
          return holdsArray(node.left) || holdsArray(node.right);
        case 'TSAsExpression':
          return !isReadOnly(node.typeAnnotation) && holdsArray(node.expression);
        case 'TSSatisfiesExpression':
          return holdsArray(node.expression);
        case 'Identifier':
          return variables.get(node.name)?.defs.some((def) => def.type === 'Variable' && declaresArray(def.node));
        default:
          return false;
      }
    }

    const report = (node, name) => context.report({ node, messageId: 'exported', data: { name } });
    return {
      ExportNamedDeclaration({ declaration, specifiers, source }) {
        for (const item of declaration?.declarations ?? [])
          if (declaresArray(item)) report(item.id, context.sourceCode.getText(item.id).split(':')[0]);
        for (const { local } of source ? [] : specifiers) if (holdsArray(local)) report(local, local.name);
      },
      ExportDefaultDeclaration({ declaration }) {
        if (holdsArray(declaration)) report(declaration, 'The default export');
      },
    };
  },
};
