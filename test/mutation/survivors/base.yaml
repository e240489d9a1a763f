verifier/analysis/argument.ts:
  - kind: equivalent
    why: At the tie, both branches give the same value.
    mutants:
      - Margin === undefined || ⟦margin.compare(leastMargin) < 0 → margin.compare(leastMargin) <= 0⟧) leastMargin = margin;

verifier/analysis/box.ts:
  - kind: equivalent
    why: A missing flag reads as false.
    mutants:
      - 'value, hi: value, open: ⟦{ lo: false, hi: false } → {}⟧ });'
  - kind: speed
    why: A value is computed again.
    mutants:
      - if (⟦!this.#relatives.has(key) → true⟧) this.#relatives.set(ke
  - kind: equivalent
    why: The empty name is unique too.
    mutants:
      - return this.#relative(⟦'centre' → ""⟧, () => {
  - kind: still sound
    why: The centre carries exact values, which still enclose the formula.
    mutants:
      - is.arithmetic, middles, ⟦false → true⟧);
  - kind: equivalent
    why: The next case calls the same method, with a second operand that it ignores.
    mutants:
      - "⟦case 'atan': … → case 'atan':⟧"
  - kind: still sound
    why: Any subformula that is zero on the whole box may be replaced by 0.
    mutants:
      - if (⟦f.operator === 'sqrt' → true⟧ && this.arithmetic.isZe
      - if (⟦f.operator === 'sqrt' → f.operator !== 'sqrt'⟧ && this.arithmetic.isZe

verifier/analysis/derivative.ts:
  - kind: speed
    why: A value is computed again.
    mutants:
      - if (⟦known → false⟧) return known;
  - kind: still sound
    why: A term that is zero stays in the sum.
    mutants:
      - if (⟦isConstant(a, ZERO) → false⟧) return b;
      - if (⟦isConstant(b, ZERO) → false⟧) return a;
  - kind: equivalent
    why: A formula without the variable gets the derivative 0 before any rule is applied.
    mutants:
      - 'constant: ⟦() => integer(0) → () => undefined⟧,'
      - 'pi: ⟦() => integer(0) → () => undefined⟧,'
  - kind: equivalent
    why: The factor 0 drops the other factors anyway.
    mutants:
      - if (⟦exponent.n === 0n → false⟧) return integer(0);

verifier/analysis/domain.ts:
  - kind: equivalent
    why: A constant reads no range.
    mutants:
      - => new Box(arithmetic, ⟦[] → ["Stryker was here"]⟧).enclose(f));

verifier/analysis/expression.ts:
  - kind: still sound
    why: The table is cleared at other times, so other formulas are shared. A shared factor may become a square, which has the same value.
    mutants:
      - if (⟦interned.size > MAX_INTERNED → false⟧) interned.clear();
      - if (⟦interned.size > MAX_INTERNED → interned.size >= MAX_INTERNED⟧) interned.clear();
  - kind: speed
    why: Only the sharing of equal subformulas changes.
    mutants:
      - hanged = operands.every(⟦(operand, i) => operand === f.operands[i] → () => undefined⟧);
      - s.every((operand, i) => ⟦operand === f.operands[i] → false⟧);

verifier/analysis/inequality.ts:
  - kind: equivalent
    why: One short constraint is within both limits.
    mutants:
      - 't: definitions, given = ⟦[] → ["Stryker was here"]⟧ }: Inequality): void {'

verifier/analysis/parser.ts:
  - kind: equivalent
    why: The word counts only if the number has an exponent, and then the pattern matches at its start.
    mutants:
      - const WORD_IN_NUMBER = ⟦/^[\d.]+(e[\p{L}\d_]*)/iu → /[\d.]+(e[\p{L}\d_]*)/iu⟧;
      - ec(tokens.rest)?.[1] ?? ⟦'' → "Stryker was here!"⟧;
  - kind: still sound
    why: It refuses more.
    mutants:
      - const COMMA_IN_NUMBER = ⟦/^,0\d/ → /,0\d/⟧;
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - return ⟦s < 0n → s <= 0n⟧ ? make('div', [integer(

verifier/analysis/tokens.ts:
  - kind: equivalent
    why: Nothing asks for the kind "symbol", or for the text of the end.
    mutants:
      - return ⟦'symbol' → ""⟧;
      - 's, { kind: ''end'', text: ⟦'''' → "Stryker was here!"⟧, column: line.length +'

verifier/numbers/functions.ts:
  - kind: speed
    why: A value is computed again.
    mutants:
      - if (⟦known → false⟧) return known;
  - kind: equivalent
    why: The empty name is unique too.
    mutants:
      - return this.#increasing(⟦'sqrt' → ""⟧, x, this.zero, this.zer
      - n { ...this.#increasing(⟦'exp' → ""⟧, x, this.zero, this.one
      - return this.#increasing(⟦'log' → ""⟧, x, this.one, this.zero
      - return this.#increasing(⟦'atan' → ""⟧, x, this.zero, this.zer
      - return this.#increasing(⟦'asin' → ""⟧, x, this.zero, this.zer
      - ated = this.#increasing(⟦'acos' → ""⟧, x, this.one, this.zero
      - val => this.#remembered(⟦'sin' → ""⟧, end, () => this.#sinAt
  - kind: speed
    why: An end and its text both identify it, so only the number of values found again changes.
    mutants:
      - "const key = ⟦typeof end === 'number' → true⟧ ? end : end.toString();"
      - "const key = ⟦typeof end === 'number' → false⟧ ? end : end.toString();"
      - "const key = ⟦typeof end === 'number' → typeof end !== 'number'⟧ ? end : end.toString();"
      - 'st key = typeof end === ⟦''number'' → ""⟧ ? end : end.toString();'
  - kind: speed
    why: Values are forgotten at other times.
    mutants:
      - if (⟦values.size > MAX_REMEMBERED → true⟧) values.clear();
      - if (⟦values.size > MAX_REMEMBERED → false⟧) values.clear();
      - if (⟦values.size > MAX_REMEMBERED → values.size >= MAX_REMEMBERED⟧) values.clear();
      - if (⟦values.size > MAX_REMEMBERED → values.size <= MAX_REMEMBERED⟧) values.clear();
  - kind: still sound
    why: The image of a point keeps its ends, but forgets its exact value.
    mutants:
      - if (⟦!this.less(x.lo, x.hi) → false⟧) return low;
  - kind: equivalent
    why: The sine of a point is joined with itself, which keeps both ends.
    mutants:
      - if (⟦this.less(x.lo, x.hi) → true⟧) image = this.hull(imag
  - kind: equivalent
    why: Only an upper end can be infinite here. The hull with an infinite guess has an infinite upper end too.
    mutants:
      - if (⟦!this.isFinite(t.lo) → false⟧) return t; (1 of 2)
  - kind: still sound
    why: A rough value only chooses between exact identities.
    mutants:
      - while (⟦this.#rough(reduced) > 0.4 → this.#rough(reduced) >= 0.4⟧) {
      - if (⟦this.#rough(r) > 0.2 → this.#rough(r) >= 0.2⟧) return this.#twice(at(
      - if (⟦this.#rough(t) < 0.3 → this.#rough(t) <= 0.3⟧) return this.mul(t, ser
      - if (⟦this.#rough(t) < 2 → this.#rough(t) <= 2⟧) return this.#smallAtan
      - if (⟦this.#rough(t) < 0.3 → this.#rough(t) <= 0.3⟧) return series(this, na
  - kind: still sound
    why: The reciprocal of an infinite end encloses 0.
    mutants:
      - if (⟦!this.isFinite(t.lo) → false⟧) return rightAngle;
  - kind: still sound
    why: Either branch encloses the sine.
    mutants:
      - const isNear = ⟦this.#rough(x) < 1e12 → this.#rough(x) <= 1e12⟧;
      - if (⟦roughWidth > 7 → roughWidth >= 7⟧) return range;

verifier/numbers/interval.ts:
  - kind: equivalent
    why: At the tie, both branches give the same value.
    mutants:
      - const hi = ⟦value.n < value.d → value.n <= value.d⟧ ? this.least(magnitude.
      - 'xact && b.exact) return ⟦a.exact.compare(b.exact) >= 0 → a.exact.compare(b.exact) > 0⟧ ? a : b;'
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - if (⟦value.s > 0n → value.s >= 0n⟧) return span(lo, hi, tr
  - kind: still sound
    why: The interval forgets that it is nonzero, or nonnegative.
    mutants:
      - is.one = span(one, one, ⟦true → false⟧, ONE);
      - 0n) return span(lo, hi, ⟦true → false⟧, value);
      - is.rounding.negate(lo), ⟦true → false⟧, value);
      - his.#signed({ lo, hi }, ⟦true → false⟧, false, true);
  - kind: still sound
    why: The way for unbounded operands is right for bounded ones too.
    mutants:
      - if (⟦clearOfZero && this.isBounded(a) && this.isBounded(b) → false⟧) {
      - ) && this.isBounded(b)) ⟦{ … → {}⟧
  - kind: still sound
    why: Zero is added like any other term.
    mutants:
      - if (⟦this.isZero(a) → false⟧) return b;
  - kind: still sound
    why: The first power is multiplied by 1.
    mutants:
      - if (⟦exponent < 2 → false⟧) return a;
  - kind: equivalent
    why: Any direction other than "down" rounds up.
    mutants:
      - '= hi ? decimalText(hi, ⟦''up'' → ""⟧) : ''Infinity'';'

verifier/numbers/rational.ts:
  - kind: equivalent
    why: At the tie, both branches give the same value.
    mutants:
      - 'return ⟦exponent < 0 → exponent <= 0⟧ ? rational(1n, power) :'
      - 'const magnitude = ⟦integer < 0n → integer <= 0n⟧ ? -integer : integer;'
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - ': Rational): bigint => (⟦s > 0n → s >= 0n⟧ ? n / d : -((n + d - 1n'
  - kind: equivalent
    why: Any direction other than "down" rounds up.
    mutants:
      - === decimalText(value, ⟦'up' → ""⟧, 60);
  - kind: equivalent
    why: Number("") is 0.
    mutants:
      - places = '', exponent = ⟦'0' → ""⟧] = decimal;
  - kind: still sound
    why: The decimal and the fraction are both exact.
    mutants:
      - 'return isExact && ⟦decimal.length < 100 → decimal.length <= 100⟧ ? decimal : value.toFra'

verifier/numbers/rounding.ts:
  - kind: equivalent
    why: The ends are in order unless one is NaN, which the other two comparisons refuse.
    mutants:
      - if (-Infinity < lo && ⟦lo <= hi → true⟧ && hi < Infinity) retur
  - kind: speed
    why: The four corners are right for any signs.
    mutants:
      - if (⟦b.lo.isNegative() → true⟧) {

verifier/numbers/series.ts:
  - kind: speed
    why: One more coefficient is computed.
    mutants:
      - oefficients.length - 1; ⟦k < last → k <= last⟧; k++) {
  - kind: still sound
    why: The remainder is added after any number of terms.
    mutants:
      - gligible = Number(`1e-${⟦digits + 1 → digits - 1⟧}`);
      - while (⟦roughTerm > negligible → roughTerm >= negligible⟧) {

verifier/order.ts:
  - kind: equivalent
    why: A statement that is null throws, and gets the same turn.
    mutants:
      - if (⟦!isRecord(statement) → false⟧) return OTHER_TURN;
  - kind: equivalent
    why: The position −1 gives the turn 0 as well.
    mutants:
      - 'return ⟦position < 0 → false⟧ ? OTHER_TURN : position'

verifier/reading/json.ts:
  - kind: equivalent
    why: The extra turn of the loop reads past the text, and finds nothing.
    mutants:
      - while (⟦i < text.length → i <= text.length⟧ && text[i] !== '"') i +
      - for (let i = 0; ⟦i < text.length → i <= text.length⟧; i++) {
  - kind: still sound
    why: It lets through one unknown field, called "Stryker was here". Nothing reads that field.
    mutants:
      - 'Keys, optional: Keys = ⟦[] → ["Stryker was here"]⟧): Fields {'
  - kind: equivalent
    why: Number.isSafeInteger tests the type too.
    mutants:
      - if (⟦typeof value === 'number' → true⟧ && Number.isSafeInteger

verifier/reading/source.ts:
  - kind: still sound
    why: More texts are taken for a census. The parsed kind must still agree, and the census is checked in full.
    mutants:
      - while (⟦this.#lengthTaken < HEADER_LENGTH → this.#lengthTaken <= HEADER_LENGTH⟧) {
      - return ⟦this.#pending.slice(0, HEADER_LENGTH) → this.#pending⟧;
  - kind: still sound
    why: The next read applies the limit.
    mutants:
      - = await this.#takePiece(⟦'censusLength' → ""⟧); (1 of 2)
  - kind: speed
    why: The text is read one character at a time.
    mutants:
      - 'ield* typeof source === ⟦''string'' → ""⟧ ? [source] : source;'
      - "yield* ⟦typeof source === 'string' → false⟧ ? [source] : source;"
