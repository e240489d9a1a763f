# The mutants that no test detects, each with the reason why it cannot let a false statement through. The kinds and the
# reasons are model-labelled. A mutant is shown amid its code as ⟦original → replacement⟧.
#
#   equivalent    The result is the same on every input.
#   speed         Only time or memory changes.
#   still sound   A result may change, but what is accepted is still proved.
#   text          Only a message changes.
#   no input      It skips a check on constants, which passes.

verifier/analysis/argument.ts:
  - kind: equivalent
    why: At the tie, both branches give the same value.
    mutants:
      - '.decisive && !(least && ⟦least.compare(margin) < 0 → least.compare(margin) <= 0⟧)) least = margin;'

verifier/analysis/box.ts:
  - kind: equivalent
    why: A missing flag reads as false.
    mutants:
      - 'value, hi: value, open: ⟦{ lo: false, hi: false } → {}⟧ });'
  - kind: speed
    why: A box is built again.
    mutants:
      - 'if (⟦!this.related.has(key) → true⟧) this.related.set(key,'
  - kind: still sound
    why: Any subformula that is zero on the whole box may be replaced by 0.
    mutants:
      - "if (⟦f.operator === 'sqrt' → true⟧ && this.arithmetic.isZe"
      - "if (⟦f.operator === 'sqrt' → f.operator !== 'sqrt'⟧ && this.arithmetic.isZe"
  - kind: still sound
    why: The centre carries exact values, which still enclose the formula.
    mutants:
      - '.arithmetic, middles(), ⟦false → true⟧));'
  - kind: equivalent
    why: The empty key is unique too.
    mutants:
      - 'return this.relative(⟦''centre'' → ""⟧, () => new Box(this.ari'

verifier/analysis/derivative.ts:
  - kind: equivalent
    why: The factor 0 drops the other factors anyway.
    mutants:
      - '⟦value.n === 0n → false⟧ ? integer(0) : product('

verifier/analysis/expression.ts:
  - kind: speed
    why: Only the sharing of equal subformulas changes.
    mutants:
      - 'return operands.every(⟦(operand, i) => operand === f.operands[i] → () => undefined⟧) ? f : make(f.operator,'
      - 's.every((operand, i) => ⟦operand === f.operands[i] → false⟧) ? f : make(f.operator,'
  - kind: still sound
    why: Sharing can turn a product of equal factors into a square, and both enclose it.
    mutants:
      - 'if (⟦interned.size > 200_000 → false⟧) interned.clear(); // S'
      - 'if (⟦interned.size > 200_000 → interned.size >= 200_000⟧) interned.clear(); // S'

verifier/analysis/inequality.ts:
  - kind: equivalent
    why: A constant reads no range, and no name holds a space.
    mutants:
      - '=> new Box(arithmetic, ⟦[] → ["Stryker was here"]⟧).enclose(f)) : undefine'
      - 'const taken: string[] = ⟦[] → ["Stryker was here"]⟧;'

verifier/analysis/parser.ts:
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - "return ⟦s < 0n → s <= 0n⟧ ? make('div', [integer("
  - kind: equivalent
    why: The word counts only if the number has an exponent, and then the pattern matches at its start.
    mutants:
      - 'const [, word = ⟦'''' → "Stryker was here!"⟧] = /^[\d.]+(e[\p{L}\d_]'
      - 'const [, word = ''''] = ⟦/^[\d.]+(e[\p{L}\d_]*)/iu → /[\d.]+(e[\p{L}\d_]*)/iu⟧.exec(tokens.rest) ?? []'
      - 'iu.exec(tokens.rest) ?? ⟦[] → ["Stryker was here"]⟧;'
  - kind: still sound
    why: It refuses more.
    mutants:
      - 'while (!⟦/^,0\d/ → /,0\d/⟧.test(tokens.rest) && to'

verifier/analysis/tokens.ts:
  - kind: equivalent
    why: Nothing asks for the kind "symbol", or for the text of the end.
    mutants:
      - 'text === ''π'' ? ''name'' : ⟦''symbol'' → ""⟧;'
      - 'sh({ kind: ''end'', text: ⟦'''' → "Stryker was here!"⟧, column: source.length'

verifier/claims/beyond.ts:
  - kind: equivalent
    why: A string among the censuses has no size, so it gives no μ and matches no census.
    mutants:
      - ', atLeast: ''0.82927'' }, ⟦[] → ["Stryker was here"]⟧);'
      - 'atLeast: ''0.613839'' }, ⟦[] → ["Stryker was here"]⟧).argument,'

verifier/claims/errata.ts:
  - kind: no input
    why: The three factors are constants. A test shows that the check fails on others.
    mutants:
      - 'compute: ⟦() => checkRotation([1, 0], [-1, 0], [0, -1]) → () => undefined⟧,'

verifier/claims/section-3.ts:
  - kind: no input
    why: The singlets are fixed. A test shows that the check fails on other pairs.
    mutants:
      - 'compute: ⟦() => checkPairsReachHalf(14) → () => undefined⟧,'

verifier/claims/section-5.ts:
  - kind: equivalent
    why: A string among the censuses has no size, so it gives no μ and matches no census.
    mutants:
      - '⟦[] → ["Stryker was here"]⟧,'

verifier/claims/ratios/theta.ts:
  - kind: equivalent
    why: At y = 0 the gain is −φ(0) = 0.
    mutants:
      - 'if (⟦y.compare(ZERO) < 0 → y.compare(ZERO) <= 0⟧ || x.add(y).compare(ONE'

verifier/reading/json.ts:
  - kind: equivalent
    why: The extra turn of the loop touches only an entry that is out of range or never read.
    mutants:
      - 'for (let i = 0; ⟦i < text.length → i <= text.length⟧; i++) {'
      - 'for (i++; ⟦i < text.length → i <= text.length⟧ && text[i] !== ''"''; i++'
  - kind: still sound
    why: A field of that name would be passed over, and never read.
    mutants:
      - 'Keys, optional: Keys = ⟦[] → ["Stryker was here"]⟧): Fields {'
  - kind: equivalent
    why: Number.isSafeInteger tests the type too.
    mutants:
      - "if (⟦typeof value === 'number' → true⟧ && Number.isSafeInteger"

verifier/numbers/functions.ts:
  - kind: speed
    why: A value is computed twice.
    mutants:
      - 'if (⟦!knownPi.has(this.digits) → true⟧) knownPi.set(this.digit'
  - kind: equivalent
    why: The hull with an infinite guess has an infinite upper end too.
    mutants:
      - 'if (⟦!this.isFinite(t.lo) → false⟧) return t; (1 of 2)'
  - kind: still sound
    why: A rough value only chooses between exact identities.
    mutants:
      - 'for (; ⟦this.rough(t) > 0.4 → this.rough(t) >= 0.4⟧; halvings++) t = this.h'
      - 'return this.twice(⟦this.rough(r) > 0.2 → this.rough(r) >= 0.2⟧ ? at(this.sqrt(t)) : th'
      - 'if (⟦this.rough(t) < 0.3 → this.rough(t) <= 0.3⟧) return this.mul(t, ser'
      - 'if (⟦this.rough(t) < 2 → this.rough(t) <= 2⟧) return this.smallAtan('
      - 'Interval): Interval => (⟦this.rough(t) < 0.3 → this.rough(t) <= 0.3⟧ ? series(this, name, t)'
  - kind: still sound
    why: Either branch encloses the sine.
    mutants:
      - 'if (!(⟦this.rough(x) < 1e12 → this.rough(x) <= 1e12⟧) || this.rough(this.sub'
      - 'his.rough(x) < 1e12) || ⟦this.rough(this.sub(x, x)) > 7 → this.rough(this.sub(x, x)) >= 7⟧) return range;'
  - kind: still sound
    why: The image of a point keeps its ends, but forgets its exact value.
    mutants:
      - 'if (⟦!this.less(x.lo, x.hi) → false⟧) return low;'

verifier/numbers/interval.ts:
  - kind: still sound
    why: The way for unbounded operands is right for bounded ones too.
    mutants:
      - ': Interval): boolean => ⟦this.less(this.whole.lo, a.lo) && this.less(a.hi, this.whole.hi) → false⟧;'
      - "⟦this.isBounded(a) && this.isBounded(b) → false⟧ ? this.apply('add', a,"
      - 'if (⟦clearOfZero && this.isBounded(a) && this.isBounded(b) → false⟧) return this.signedProd'
      - 'if (⟦this.isBounded(a) && this.isBounded(b) → false⟧) return this.signedProd'
      - 'isBounded = ⟦(a: Interval): boolean => this.less(this.whole.lo, a.lo) && this.less(… → () => undefined⟧;'
  - kind: equivalent
    why: At the tie, both branches give the same value.
    mutants:
      - 'test(lo, this.zero.lo), ⟦value.n < value.d → value.n <= value.d⟧ ? this.least(hi, this.o'
      - 'xact && b.exact) return ⟦a.exact.compare(b.exact) >= 0 → a.exact.compare(b.exact) > 0⟧ ? a : b;'
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - 'if (⟦value.s > 0n → value.s >= 0n⟧) return span(least, gre'
  - kind: still sound
    why: The interval forgets that it is nonzero, or nonnegative.
    mutants:
      - 'n span(least, greatest, ⟦true → false⟧, value);'
      - 'rounding.negate(least), ⟦true → false⟧, value);'
      - 'this.signed({ lo, hi }, ⟦true → false⟧, false, true));'
      - ', ZERO), span(one, one, ⟦true → false⟧, ONE), span(below, abov'
  - kind: equivalent
    why: Any direction other than "down" rounds up.
    mutants:
      - ''', hi ? decimalText(hi, ⟦''up'' → ""⟧) : ''Infinity''];'

verifier/numbers/rational.ts:
  - kind: equivalent
    why: At the tie, both branches give the same value.
    mutants:
      - '⟦exponent < 0 → exponent <= 0⟧ ? rational(1n, 10n ** B'
      - 'const text = (⟦integer < 0n → integer <= 0n⟧ ? -integer : integer).t'
  - kind: equivalent
    why: Number("") is 0.
    mutants:
      - 'places = '''', exponent = ⟦''0'' → ""⟧] = decimal;'
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - ': Rational): bigint => (⟦s > 0n → s >= 0n⟧ ? n / d : -((n + d - 1n'
  - kind: equivalent
    why: Any direction other than "down" rounds up.
    mutants:
      - '=== decimalText(value, ⟦''up'' → ""⟧, 60) && decimal.length'
  - kind: still sound
    why: The decimal and the fraction are both exact.
    mutants:
      - "ext(value, 'up', 60) && ⟦decimal.length < 100 → decimal.length <= 100⟧ ? decimal : value.toFra"

verifier/numbers/rounding.ts:
  - kind: speed
    why: The four corners are right for any signs.
    mutants:
      - 'if (⟦b.lo.isNegative() → true⟧) return inRange(sorted('

verifier/numbers/series.ts:
  - kind: still sound
    why: The remainder is added after any number of terms.
    mutants:
      - 'gligible = Number(`1e-${⟦arithmetic.rounding.digits + 1 → arithmetic.rounding.digits - 1⟧}`);'
      - 'for (let roughTerm = 1; ⟦roughTerm > negligible → roughTerm >= negligible⟧; terms++) {'
      - 'nst negligible = Number(⟦`1e-${arithmetic.rounding.digits + 1}` → ``⟧);'

verifier/reading/source.ts:
  - kind: speed
    why: The text is read one character at a time.
    mutants:
      - "yield* ⟦typeof source === 'string' → false⟧ ? [source] : source;"
      - 'ield* typeof source === ⟦''string'' → ""⟧ ? [source] : source;'
  - kind: still sound
    why: The next read applies the limit, and the kind that the header suggests is compared with the parsed one.
    mutants:
      - "while (⟦length < HEADER_LENGTH → length <= HEADER_LENGTH⟧ && (await read('censusL"
      - 'R_LENGTH && (await read(⟦''censusLength'' → ""⟧)) !== undefined);'
      - 'const header = ⟦pending.slice(0, HEADER_LENGTH) → pending⟧;'

verifier/verifier.ts:
  - kind: equivalent
    why: A string among the censuses has no size, so it gives no μ and matches no census.
    mutants:
      - 'es: CensusStatement[] = ⟦[] → ["Stryker was here"]⟧;'
