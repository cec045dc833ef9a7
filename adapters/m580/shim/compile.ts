/** Runs the statement tree. Every value is a number, and a BOOL is 0 or 1. */
import type { Expression, Operator, Place, Statement, Variable } from './tree';

/** One variable of one controller. A scalar has the index 0. */
export interface Cell {
  get(index: number): number;
  put(index: number, value: number): void;
}

export type Machine = (variable: Variable) => Cell;

type Value = () => number;

function operation(operator: Operator, left: Value, right: Value): Value {
  switch (operator) {
    case 'AND':
      return () => left() && right();
    case 'OR':
      return () => left() || right();
    case '=':
      return () => Number(left() === right());
    case '<>':
      return () => Number(left() !== right());
    case '<':
      return () => Number(left() < right());
    case '>':
      return () => Number(left() > right());
    case '+':
      return () => left() + right();
    case '-':
      return () => left() - right();
    case 'MOD':
      return () => left() % right();
  }
}

function either(condition: Value, body: () => void, otherwise: () => void): () => void {
  return () => (condition() ? body() : otherwise());
}

function value(expression: Expression, machine: Machine): Value {
  switch (expression.kind) {
    case 'constant':
      return () => expression.value;
    case 'variable': {
      const { get } = machine(expression);
      return () => get(0);
    }
    case 'element': {
      const [{ get }, index] = [machine(expression.array), value(expression.index, machine)];
      return () => get(index());
    }
    case 'bit': {
      const { get } = machine(expression.word);
      return () => (get(0) >> expression.bit) & 1;
    }
    case 'not': {
      const operand = value(expression.operand, machine);
      return () => 1 - operand();
    }
    case 'convert': {
      const operand = value(expression.operand, machine);
      if (expression.type === 'WORD') return () => operand() & 0xffff;
      return expression.type === 'INT' ? () => (operand() << 16) >> 16 : operand;
    }
    case 'operation':
      return expression.operands
        .map((operand) => value(operand, machine))
        .reduce((left, right) => operation(expression.operator, left, right));
  }
}

function assignment(place: Place, source: Value, machine: Machine): () => void {
  switch (place.kind) {
    case 'variable': {
      const { put } = machine(place);
      return () => put(0, source());
    }
    case 'element': {
      const [{ put }, index] = [machine(place.array), value(place.index, machine)];
      return () => put(index(), source());
    }
    case 'bit': {
      const { get, put } = machine(place.word);
      const mask = 1 << place.bit;
      return () => put(0, source() ? get(0) | mask : get(0) & ~mask);
    }
  }
}

function action(statement: Exclude<Statement, { kind: 'comment' }>, machine: Machine): () => void {
  switch (statement.kind) {
    case 'assign':
      return assignment(statement.place, value(statement.value, machine), machine);
    case 'if':
      return statement.branches.reduceRight(
        (otherwise, { condition, body }) => either(value(condition, machine), compile(body, machine), otherwise),
        compile(statement.otherwise, machine),
      );
    case 'for': {
      const [{ put }, body] = [machine(statement.index), compile(statement.body, machine)];
      return () => {
        for (let index = 0; index < statement.count; index++) {
          put(0, index);
          body();
        }
      };
    }
  }
}

/** Binds the statements to one controller's memory. The result runs them once. */
export function compile(statements: readonly Statement[], machine: Machine): () => void {
  const actions = statements.flatMap((statement) => (statement.kind === 'comment' ? [] : [action(statement, machine)]));
  return () => {
    for (const act of actions) act();
  };
}
