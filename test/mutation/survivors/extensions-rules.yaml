verifier/extensions/algebra/algebra.ts:
  - kind: still sound
    why: The rebuilt formula has equal operands, so its enclosure alone shows the domain too.
    mutants:
      - if (⟦!ifEnclosed(() => this.box.enclose(f)) → true⟧) this.box.enclose(rebui
      - if (!ifEnclosed(⟦() => this.box.enclose(f) → () => undefined⟧)) this.box.enclose(rebu
  - kind: still sound
    why: The power then goes through the logarithm of a positive base, or is kept whole.
    mutants:
      - if (⟦fixed → false⟧) return raise(this, bas
  - kind: equivalent
    why: The only other functions are log Γ and its derivatives, which are not defined at 0.
    mutants:
      - if (x.n === 0n && (⟦hypergeometric || head.special === ERFC → true⟧)) return number(ONE);
  - kind: still sound
    why: The recurrence of Γ holds for every argument above 1.
    mutants:
      - if (!isLogGamma || ⟦x.compare(LARGEST_EXACT_GAMMA) > 0 → false⟧) return undefined;
      - if (!isLogGamma || ⟦x.compare(LARGEST_EXACT_GAMMA) > 0 → x.compare(LARGEST_EXACT_GAMMA) >= 0⟧) return undefined;
  - kind: equivalent
    why: The argument 1 has been handled already.
    mutants:
      - if (⟦x.compare(ONE) < 0 → x.compare(ONE) <= 0⟧) return undefined;
  - kind: still sound
    why: The exact form is enclosed instead, and it equals the formula.
    mutants:
      - onst plain = ifEnclosed(⟦() => box.enclose(f) → () => undefined⟧);
      - if (⟦plain && (plain.exact || box.arithmetic.isNonzero(plain)) → false⟧) return plain;
      - if (plain && (⟦plain.exact || box.arithmetic.isNonzero(plain) → plain.exact && box.arithmetic.isNonzero(plain)⟧)) return plain;

verifier/extensions/algebra/polynomial.ts:
  - kind: equivalent
    why: The sign of a rational is 1 or −1, never 0.
    mutants:
      - if (⟦exponent.s < 0n → exponent.s <= 0n⟧) return over(integer(1)
      - if (⟦coefficient.s < 0n → coefficient.s <= 0n⟧) return negated(termFor
  - kind: still sound
    why: It moves a limit on the size of the work. The identities hold at any size.
    mutants:
      - need(⟦byKey.size <= MAX_TERMS → true⟧, 'an exact form is too
      - need(⟦byKey.size <= MAX_TERMS → byKey.size < MAX_TERMS⟧, 'an exact form is too
  - kind: equivalent
    why: The last line returns the same formula.
    mutants:
      - if (⟦equals(exponent, ONE) → false⟧) return formula;
  - kind: still sound
    why: A first power has the value of its base.
    mutants:
      - 'return ⟦exponent.n === 1n → false⟧ ? root : power(root, ex'

verifier/extensions/algebra/powers.ts:
  - kind: equivalent
    why: The sign of a rational is 1 or −1, never 0.
    mutants:
      - '].factors.length > 0 || ⟦p[0].coefficient.s < 0n → p[0].coefficient.s <= 0n⟧) return undefined;'
      - 'return add(larger, ⟦p[1].coefficient.s > 0n → p[1].coefficient.s >= 0n⟧ ? smaller : negate(smal'
      - if (isWhole && ⟦exponent.s > 0n → exponent.s >= 0n⟧) return ring.naturalPow
      - if (⟦lead.coefficient.s > 0n → lead.coefficient.s >= 0n⟧ && atomsOf(lead).every(
      - if (⟦exponent.s < 0n → exponent.s <= 0n⟧) return raise(ring, sur
      - if (p.length === 1 && ⟦lead.coefficient.s > 0n → lead.coefficient.s >= 0n⟧ && atomsOf(lead).every(
  - kind: still sound
    why: The powers still multiply to n, and their bases need not be prime.
    mutants:
      - for (let divisor = 2n; ⟦divisor <= LARGEST_TRIAL_DIVISOR && divisor * divisor <= rest → divisor <= LARGEST_TRIAL_DIVISOR || divisor * divisor <= rest⟧; divisor++) {
      - for (let divisor = 2n; ⟦divisor <= LARGEST_TRIAL_DIVISOR → true⟧ && divisor * divisor <=
      - for (let divisor = 2n; ⟦divisor <= LARGEST_TRIAL_DIVISOR → divisor < LARGEST_TRIAL_DIVISOR⟧ && divisor * divisor <=
      - ARGEST_TRIAL_DIVISOR && ⟦divisor * divisor <= rest → true⟧; divisor++) {
      - ARGEST_TRIAL_DIVISOR && ⟦divisor * divisor → divisor / divisor⟧ <= rest; divisor++) {
  - kind: still sound
    why: Any factor may be put above and below, as the last denominator is checked to be a rational other than 0.
    mutants:
      - const root = p.at(⟦-1 → +1⟧)!.factors[0].atom;
      - 'tors.some(({ atom }) => ⟦atom === root → true⟧) ? negate([term]) : [te'
  - kind: equivalent
    why: If a < 0 and a ± √b ≥ 0, then a² ≤ b, and the next check returns.
    mutants:
      - '].factors.length > 0 || ⟦p[0].coefficient.s < 0n → false⟧) return undefined;'
  - kind: still sound
    why: Only negative whole powers get here. The later lines hold for them too.
    mutants:
      - if (⟦isWhole → false⟧)
  - kind: still sound
    why: The base is at least 0. With a negative coefficient and atoms that are at least 0, both sides are 0.
    mutants:
      - if (⟦lead.coefficient.s > 0n → true⟧ && atomsOf(lead).every(
  - kind: equivalent
    why: The caller has shown the argument to be positive, so its form is not 0.
    mutants:
      - need(⟦p.length > 0 → true⟧, 'the argument of a log
      - need(⟦p.length > 0 → p.length >= 0⟧, 'the argument of a log
  - kind: equivalent
    why: A positive product of positive atoms has a positive coefficient.
    mutants:
      - if (p.length === 1 && ⟦lead.coefficient.s > 0n → true⟧ && atomsOf(lead).every(

verifier/extensions/algebra/ring.ts:
  - kind: equivalent
    why: The sign of a rational is 1 or −1, never 0.
    mutants:
      - nent }) => atom.base && ⟦exponent.s < 0n → exponent.s <= 0n⟧);
  - kind: equivalent
    why: A whole part of 0 has been skipped already.
    mutants:
      - if (whole === 0n || (⟦whole < 0n → whole <= 0n⟧ && !value)) continue;
      - ⟦whole > 0n → whole >= 0n⟧ ? this.naturalPower(ato
  - kind: still sound
    why: It moves a limit on the size of the work. The identities hold at any size.
    mutants:
      - need(⟦exponent <= 1000n → true⟧, 'an exact power is too
      - for (let round = 0; ⟦round < MAX_CLEARED_DENOMINATORS → true⟧ && cleared.length > 1;
      - for (let round = 0; ⟦round < MAX_CLEARED_DENOMINATORS → round <= MAX_CLEARED_DENOMINATORS⟧ && cleared.length > 1;
      - '&& cleared.length > 1; ⟦round++ → round--⟧) {'
  - kind: still sound
    why: The general case gives 1·1·p, or refuses if a coefficient of p is too long.
    mutants:
      - if (⟦exponent === 1n → false⟧) return p;
  - kind: still sound
    why: A denominator is never 0, so a single term may be multiplied by it too.
    mutants:
      - CLEARED_DENOMINATORS && ⟦cleared.length > 1 → cleared.length >= 1⟧; round++) {

verifier/extensions/algebra/trigonometry.ts:
  - kind: equivalent
    why: The sign of a rational is 1 or −1, never 0.
    mutants:
      - 'return composed(ring, ⟦r.s > 0n → r.s >= 0n⟧ ? step : reversed(step)'
      - if (⟦angle[0].coefficient.s < 0n → angle[0].coefficient.s <= 0n⟧) return reversed(rotati
      - if (⟦u[0].coefficient.s < 0n → u[0].coefficient.s <= 0n⟧) return negate(inverse(
      - return isWave && ⟦s > 0n → s >= 0n⟧ && d === 1n && n <= MAX
  - kind: equivalent
    why: The half-angle formula gives cos(π/2) = 0 too.
    mutants:
      - if (⟦d === 2n → false⟧) return [];
  - kind: still sound
    why: It changes when an identity is used that holds for all angles.
    mutants:
      - a.operator === 'pi' && (⟦angle.length === 1 || r.d <= 2n → true⟧)) {
      - nverse && r.d === 1n && ⟦r.n <= MAX_MULTIPLE_OF_INVERSE → true⟧) {
      - nverse && r.d === 1n && ⟦r.n <= MAX_MULTIPLE_OF_INVERSE → r.n < MAX_MULTIPLE_OF_INVERSE⟧) {
      - '& s > 0n && d === 1n && ⟦n <= MAX_WAVE_POWER → true⟧ ? new Array<Atom>(Numbe'
      - '& s > 0n && d === 1n && ⟦n <= MAX_WAVE_POWER → n < MAX_WAVE_POWER⟧ ? new Array<Atom>(Numbe'
  - kind: still sound
    why: The symmetry holds for either sign.
    mutants:
      - if (⟦angle[0].coefficient.s < 0n → angle[0].coefficient.s >= 0n⟧) return reversed(rotati
      - if (⟦u[0].coefficient.s < 0n → u[0].coefficient.s >= 0n⟧) return negate(inverse(
  - kind: still sound
    why: The guess comes from an enclosure of asin or atan, so it rounds to an angle in [−π/2, π/2]. That angle is then checked exactly. An infinite guess throws.
    mutants:
      - const isNearStep = ⟦Math.abs(steps - Math.round(steps)) < 1e-6 && 2 * Math.abs(Math.round(… → true⟧;
      - const isNearStep = ⟦Math.abs(steps - Math.round(steps)) < 1e-6 && 2 * Math.abs(Math.round(… → Math.abs(steps - Math.round(steps)) < 1e-6 || 2 * Math.abs(Math.round(…⟧;
      - const isNearStep = ⟦Math.abs(steps - Math.round(steps)) < 1e-6 → true⟧ && 2 * Math.abs(Math.ro
      - const isNearStep = ⟦Math.abs(steps - Math.round(steps)) < 1e-6 → Math.abs(steps - Math.round(steps)) <= 1e-6⟧ && 2 * Math.abs(Math.ro
      - round(steps)) < 1e-6 && ⟦2 * Math.abs(Math.round(steps)) <= FINEST_ANGLE → true⟧;
      - round(steps)) < 1e-6 && ⟦2 * Math.abs(Math.round(steps)) → 2 / Math.abs(Math.round(steps))⟧ <= FINEST_ANGLE;
      - if (⟦!isNearStep → false⟧) return plain;
  - kind: still sound
    why: A sine or cosine with a negative exponent is never 0, so one more may be put above and below.
    mutants:
      - return isWave && ⟦s > 0n → true⟧ && d === 1n && n <= MAX

verifier/extensions/check.ts:
  - kind: text
    why: It names a field in a message.
    mutants:
      - readNumbers(node.point, ⟦'a point' → ""⟧)), node),
      - adNumbers(node.weights, ⟦'the weights' → ""⟧);
      - mbers(node.multipliers, ⟦'the multipliers' → ""⟧);
      - = readPlace(node.from, ⟦'constraint' → ""⟧, conditions);
      - 'de ? readPlace(node.to, ⟦''constraint'' → ""⟧, conditions) : undefine'
      - readNumbers(root.point, ⟦'a point' → ""⟧);

verifier/extensions/domain.ts:
  - kind: equivalent
    why: A side is only compared with the lower side, or with another from the same line.
    mutants:
      - ?? constant(infiniteEnd(⟦'hi' → ""⟧)) };
      - 'earlier) : infiniteEnd(⟦''hi'' → ""⟧);'

verifier/extensions/rules/constraints.ts:
  - kind: equivalent
    why: A goal without constraints is refused when the number of the constraint is read.
    mutants:
      - 'sideGoal({ box, given = ⟦[] → ["Stryker was here"]⟧ }: Goal, constraint: nu'
  - kind: equivalent
    why: A side is only compared with the lower side, or with another from the same line.
    mutants:
      - en, endCondition(index, ⟦'hi' → ""⟧, at, false)] },
  - kind: still sound
    why: A zero factor gives the constant 0, which adds nothing.
    mutants:
      - '.flatMap(({ f }, i) => (⟦factors[i].n === 0n → false⟧ ? [] : [product(constan'

verifier/extensions/rules/shift.ts:
  - kind: equivalent
    why: A side is only compared with the lower side, or with another from the same line.
    mutants:
      - '{ side: rises ? ''lo'' : ⟦''hi'' → ""⟧, end, strict };'
  - kind: still sound
    why: It changes which parts are replaced by their exact forms. A part has one only if it is defined on the box, and equals it there.
    mutants:
      - POLYNOMIAL_OPERATORS = [⟦'constant' → ""⟧, 'pi', 'variable', 'neg
      - PERATORS = ['constant', ⟦'pi' → ""⟧, 'variable', 'neg', 'ad
      - ant', 'pi', 'variable', ⟦'neg' → ""⟧, 'add', 'sub', 'mul', '
      - ''', ''neg'', ''add'', ''sub'', ⟦''mul'' → ""⟧, ''power''];'
      - ''', ''add'', ''sub'', ''mul'', ⟦''power'' → ""⟧];'
      - (f, again) => ⟦POLYNOMIAL_OPERATORS.includes(f.operator) && f.operands.every(again) → true⟧,
      - (f, again) => ⟦POLYNOMIAL_OPERATORS.includes(f.operator) && f.operands.every(again) → POLYNOMIAL_OPERATORS.includes(f.operator) || f.operands.every(again)⟧,
      - const isSum = ⟦(f.operator === 'add' || f.operator === 'sub') && isPolynomial(f) → true⟧;
      - const isSum = ⟦(f.operator === 'add' || f.operator === 'sub') && isPolynomial(f) → f.operator === 'add' || f.operator === 'sub' || isPolynomial(f)⟧;
      - const isSum = (⟦f.operator === 'add' || f.operator === 'sub' → true⟧) && isPolynomial(f);
      - const isSum = (⟦f.operator === 'add' → false⟧ || f.operator === 'sub'
      - const isSum = (⟦f.operator === 'add' → f.operator !== 'add'⟧ || f.operator === 'sub'
      - isSum = (f.operator === ⟦'add' → ""⟧ || f.operator === 'sub'
      - 'return tidy && ⟦countOperations(tidy) < countOperations(f) → countOperations(tidy) <= countOperations(f)⟧ ? tidy : undefined;'
  - kind: still sound
    why: The general formula has the same value.
    mutants:
      - if (⟦isConstant(gap, ZERO) → false⟧) return near.end;
      - if (⟦isConstant(far.end, ZERO) → false⟧) return times(minus(int
