import type { Expression, Statement, Variable } from './tree';

/** The one instance that holds every `own` variable, so that a single attribute keeps them all out of the exchange. */
export const OWN_INSTANCE = 'HSBY_Own';
export const OWN_TYPE = 'T_HSBY_OWN';

const INDENT = '  ';

export function typeName({ type, length }: Variable): string {
  return length === undefined ? type : `ARRAY[0..${length - 1}] OF ${type}`;
}

function nameOf({ name, storage }: Variable): string {
  return storage === 'own' ? `${OWN_INSTANCE}.${name}` : name;
}

function operand(expression: Expression): string {
  return expression.kind === 'operation' ? `(${print(expression)})` : print(expression);
}

function print(expression: Expression): string {
  switch (expression.kind) {
    case 'variable':
      return nameOf(expression);
    case 'element':
      return `${nameOf(expression.array)}[${print(expression.index)}]`;
    case 'bit':
      return `${nameOf(expression.word)}.${expression.bit}`;
    case 'constant':
      if (expression.type === 'BOOL') return expression.value ? 'TRUE' : 'FALSE';
      return expression.type === 'WORD' ? `16#${expression.value.toString(16).toUpperCase()}` : `${expression.value}`;
    case 'not':
      return `NOT ${operand(expression.operand)}`;
    case 'convert':
      return `${expression.operand.type}_TO_${expression.type}(${print(expression.operand)})`;
    case 'operation':
      return expression.operands.map(operand).join(` ${expression.operator} `);
  }
}

function block(statements: readonly Statement[]): string[] {
  return statements.flatMap(lines).map((line) => (line === '' ? line : INDENT + line));
}

function lines(statement: Statement): string[] {
  switch (statement.kind) {
    case 'comment':
      return [`(* ${statement.text} *)`];
    case 'assign':
      return [`${print(statement.place)} := ${print(statement.value)};`];
    case 'for':
      return [`FOR ${print(statement.index)} := 0 TO ${statement.count - 1} DO`, ...block(statement.body), 'END_FOR;'];
    case 'if':
      return [
        ...statement.branches.flatMap(({ condition, body }, index) => [
          `${index === 0 ? 'IF' : 'ELSIF'} ${print(condition)} THEN`,
          ...block(body),
        ]),
        ...(statement.otherwise.length > 0 ? ['ELSE', ...block(statement.otherwise)] : []),
        'END_IF;',
      ];
  }
}

export function structuredText(statements: readonly Statement[]): string {
  const opensParagraph = (index: number): boolean =>
    index > 0 && statements[index]?.kind === 'comment' && statements[index - 1]?.kind !== 'comment';
  const text = statements.flatMap((statement, index) => [...(opensParagraph(index) ? [''] : []), ...lines(statement)]);
  return `${text.join('\n')}\n`;
}

/** A section holds no declarations, so for whoever cannot import them they are listed in a comment. */
export function variableList(variables: readonly Variable[], base: number): string {
  const declare = (variable: Variable): string => {
    const place = variable.offset === undefined ? '' : ` AT %MW${base + variable.offset}`;
    return `${INDENT}${variable.name}${place} : ${typeName(variable)};`;
  };
  return [
    '(* Variables to create in the data editor:',
    ...variables.filter(({ storage }) => storage !== 'own').map(declare),
    `${INDENT}${OWN_INSTANCE} : ${OWN_TYPE};`,
    '',
    `The members of the structure ${OWN_TYPE}:`,
    ...variables.filter(({ storage }) => storage === 'own').map(declare),
    '*)\n',
  ].join('\n');
}
