// Symbolic partial derivatives. Where a formula and its derivative are both defined along a segment, the formula is
// locally Lipschitz there, and its slope almost everywhere is a value of the derivative.
import { ZERO } from '../numbers/rational.ts';
import { constant, type Expression, integer, isConstant, make, power, product } from './expression.ts';

const sum = (a: Expression, b: Expression): Expression =>
  isConstant(a, ZERO) ? b : isConstant(b, ZERO) ? a : make('add', [a, b]);
const negative = (a: Expression): Expression => make('neg', [a]);
const quotient = (a: Expression, b: Expression): Expression => make('div', [a, b]);

function chainRule(f: Expression, da: Expression, db: Expression): Expression {
  const [a, b] = f.operands;
  const one = integer(1);
  switch (f.operator) {
    case 'variable':
      return one;
    case 'neg':
      return negative(da);
    case 'add':
      return sum(da, db);
    case 'sub':
      return sum(da, negative(db));
    case 'mul':
      return sum(product(da, b), product(a, db));
    case 'div':
      return quotient(sum(da, negative(product(f, db))), b);
    case 'power':
      return f.value.n === 0n ? integer(0) : product(product(constant(f.value), power(a, f.value.n - 1n)), da);
    case 'realPower':
      return sum(
        product(product(b, make('realPower', [a, make('sub', [b, one])])), da),
        product(product(f, make('log', [a])), db),
      );
    case 'sqrt':
      return quotient(da, product(integer(2), f));
    case 'exp':
      return product(f, da);
    case 'log':
      return quotient(da, a);
    case 'sin':
      return product(make('cos', [a]), da);
    case 'cos':
      return negative(product(make('sin', [a]), da));
    case 'asin':
    case 'acos':
      return quotient(f.operator === 'asin' ? da : negative(da), make('sqrt', [make('sub', [one, power(a, 2n)])]));
    case 'atan':
      return quotient(da, sum(one, power(a, 2n)));
    case 'hyp':
      return product(quotient(make('hypSlope', [a]), integer(10)), da);
    case 'abs':
      return make('hull', [da, negative(da)]);
    case 'min':
    case 'max':
      return make('hull', [da, db]);
    default:
      return make('unknown');
  }
}

export function derivative(f: Expression, index: number): Expression {
  // A slope can jump at a kink even where both of its sides are constant.
  if (f.hasJump) return make('unknown');
  if (!((f.variables >> index) & 1)) return integer(0);
  if (!f.derivatives[index]) {
    const [da, db] = f.operands.map((operand) => derivative(operand, index));
    f.derivatives[index] = chainRule(f, da, db);
  }
  return f.derivatives[index];
}
