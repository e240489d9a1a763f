verifier/extensions/expansions/coefficients.ts:
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - 'if (⟦exponent.s < 0n → exponent.s <= 0n⟧) return arithmetic.div('
  - kind: still sound
    why: Both ways enclose the power, or refuse. The rules pass only the exponents −1, ±1/2 and 2.
    mutants:
      - 'if (⟦exponent.d > 2n → exponent.d >= 2n⟧ || exponent.n > 2000n)'
      - 'if (exponent.d > 2n || ⟦exponent.n > 2000n → false⟧) return arithmetic.real'
      - 'if (exponent.d > 2n || ⟦exponent.n > 2000n → exponent.n >= 2000n⟧) return arithmetic.real'
  - kind: equivalent
    why: Every other function has its case above.
    mutants:
      - "need(⟦first !== undefined → true⟧, 'a function has no Tay"

verifier/extensions/expansions/end-expansion.ts:
  - kind: equivalent
    why: The width is then 1, which the series refuses.
    mutants:
      - "need(⟦nearest.compare(ONE) > 0 → nearest.compare(ONE) >= 0⟧, 'the range is too wide"
  - kind: still sound
    why: Either of the two enclosures holds the value. With none, the check throws.
    mutants:
      - 'const plain = ⟦ifEnclosed(() => this.#box.enclose(f)) ?? ofExact → ifEnclosed(() => this.#box.enclose(f)) && ofExact⟧;'
      - 'onst plain = ifEnclosed(⟦() => this.#box.enclose(f) → () => undefined⟧) ?? ofExact;'
  - kind: equivalent
    why: The further rules refuse a formula with a hull, and the hull in a remainder holds no variable.
    mutants:
      - "⟦case 'hull': … → case 'hull':⟧"
      - 'case ⟦''hull'' → ""⟧:'
  - kind: still sound
    why: The formula with |a − b| holds in every case.
    mutants:
      - "if (⟦this.#box.arithmetic.isNonnegative(sign) → false⟧) return operator === 'm"
      - "if (⟦this.#box.arithmetic.isNonpositive(sign) → false⟧) return operator === 'm"
  - kind: still sound
    why: The identity holds on all of [−1, 1].
    mutants:
      - 'return ⟦value.exact.s > 0n → true⟧ ? forArgumentNearOne(f,'
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - 'return ⟦value.exact.s > 0n → value.exact.s >= 0n⟧ ? forArgumentNearOne(f,'

verifier/extensions/expansions/scales.ts:
  - kind: still sound
    why: Sums of such entries are still safe integers.
    mutants:
      - 'scale.every((entry) => ⟦Math.abs(entry) < LARGEST → Math.abs(entry) <= LARGEST⟧),'
  - kind: still sound
    why: A whole power of t is enclosed by either way.
    mutants:
      - 'const isPlainPower = ⟦scale.every((entry, i) => i === 2 || entry === 0) && scale[2] >= 0 && … → false⟧;'
      - 'lainPower = scale.every(⟦(entry, i) => i === 2 || entry === 0 → () => undefined⟧) && scale[2] >= 0 && sc'
      - 'ale.every((entry, i) => ⟦i === 2 || entry === 0 → false⟧) && scale[2] >= 0 && sc'
      - 'ale.every((entry, i) => ⟦i === 2 || entry === 0 → i === 2 && entry === 0⟧) && scale[2] >= 0 && sc'
      - 'ale.every((entry, i) => ⟦i === 2 → false⟧ || entry === 0) && scal'
      - 'entry, i) => i === 2 || ⟦entry === 0 → false⟧) && scale[2] >= 0 && sc'
      - '== 2 || entry === 0) && ⟦scale[2] >= 0 → scale[2] > 0⟧ && scale[2] <= 100 * ST'
      - '0) && scale[2] >= 0 && ⟦scale[2] <= 100 * STEPS → true⟧;'
      - '0) && scale[2] >= 0 && ⟦scale[2] <= 100 * STEPS → scale[2] < 100 * STEPS⟧;'
      - '0) && scale[2] >= 0 && ⟦scale[2] <= 100 * STEPS → scale[2] > 100 * STEPS⟧;'
      - '[2] >= 0 && scale[2] <= ⟦100 * STEPS → 100 / STEPS⟧;'
      - 'if (⟦isPlainPower && exponents[2].d === 1n → false⟧) return arithmetic.powe'
  - kind: still sound
    why: The enclosure only says less.
    mutants:
      - 'turn { lo, hi, nonzero: ⟦true → false⟧ };'

verifier/extensions/expansions/series.ts:
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - 'f (exponent.d === 1n && ⟦exponent.s > 0n → exponent.s >= 0n⟧) {'
  - kind: still sound
    why: A coefficient may keep or drop its exact form. Its interval holds it either way.
    mutants:
      - 'if (⟦value.exact → false⟧) return { value, exact:'
      - 'if (!exact || ⟦exact.length > MAX_EXACT_TERMS → false⟧) return { value };'
      - 'if (!exact || ⟦exact.length > MAX_EXACT_TERMS → exact.length >= MAX_EXACT_TERMS⟧) return { value };'
      - 'if (⟦plain → false⟧) return { value: arithm'
  - kind: speed
    why: It is a cache.
    mutants:
      - 'if (⟦!this.#scaleRanges.has(key) → true⟧) this.#scaleRanges.set('
  - kind: still sound
    why: Terms may be folded from any place on, or never.
    mutants:
      - 'if (⟦last && !isAlike && (!last.exact || kept.length > this.length) → false⟧) {'
      - 'if (last && ⟦!isAlike → isAlike⟧ && (!last.exact || kept'
      - 'f (last && !isAlike && (⟦!last.exact || kept.length > this.length → !last.exact && kept.length > this.length⟧)) {'
      - 'like && (!last.exact || ⟦kept.length > this.length → false⟧)) {'
      - 'like && (!last.exact || ⟦kept.length > this.length → kept.length >= this.length⟧)) {'
      - '.length > this.length)) ⟦{ … → {}⟧'
  - kind: still sound
    why: It only chooses which products keep an exact form, and collect sorts them.
    mutants:
      - '⟦pairs.sort((p, q) => compareScales(p.scale, q.scale)) → pairs⟧;'
      - 'pairs.sort(⟦(p, q) => compareScales(p.scale, q.scale) → () => undefined⟧);'
      - 'rstInexact = pairs.find(⟦({ a, b }) => !a.exact || !b.exact → () => undefined⟧);'
      - 'airs.find(({ a, b }) => ⟦!a.exact || !b.exact → false⟧);'
      - 'airs.find(({ a, b }) => ⟦!a.exact || !b.exact → !a.exact && !b.exact⟧);'
      - 'const scales = ⟦pairs.filter((pair, i) => i === 0 || compareScales(pair.scale, pairs[i… → pairs⟧;'
      - 't scales = pairs.filter(⟦(pair, i) => i === 0 || compareScales(pair.scale, pairs[i - 1].scale) … → () => undefined⟧);'
      - 'irs.filter((pair, i) => ⟦i === 0 || compareScales(pair.scale, pairs[i - 1].scale) !== 0 → true⟧);'
      - 'irs.filter((pair, i) => ⟦i === 0 || compareScales(pair.scale, pairs[i - 1].scale) !== 0 → false⟧);'
      - '(pair, i) => i === 0 || ⟦compareScales(pair.scale, pairs[i - 1].scale) !== 0 → false⟧);'
      - '(pair, i) => i === 0 || ⟦compareScales(pair.scale, pairs[i - 1].scale) !== 0 → compareScales(pair.scale, pairs[i - 1].scale) === 0⟧);'
      - 'const cuts = ⟦[firstInexact, scales.at(this.length)] → []⟧.flatMap((pair) => (pair'
      - 'atMap((pair) => (pair ? ⟦[pair.scale] → []⟧ : []));'
      - '(pair ? [pair.scale] : ⟦[] → ["Stryker was here"]⟧));'
      - 'st isFolded = cuts.some(⟦(cut) => compareScales(scale, cut) >= 0 → () => undefined⟧);'
      - 'ed = cuts.some((cut) => ⟦compareScales(scale, cut) >= 0 → false⟧);'
      - 'ed = cuts.some((cut) => ⟦compareScales(scale, cut) >= 0 → compareScales(scale, cut) > 0⟧);'
  - kind: still sound
    why: The last line encloses |u| for any sign.
    mutants:
      - 'if (⟦this.#arithmetic.isNonnegative(sign) → false⟧) return u;'
      - 'if (⟦this.#arithmetic.isNonpositive(sign) → false⟧) return this.negate(u);'
  - kind: still sound
    why: Taylor's formula holds for v = 0 too.
    mutants:
      - 'if (⟦v.length === 0 → false⟧) return constant(this.#'
  - kind: still sound
    why: The general way serves whole exponents too, or refuses.
    mutants:
      - 'if (⟦exponent.d === 1n && exponent.s > 0n → false⟧) {'
      - '1n && exponent.s > 0n) ⟦{ … → {}⟧'
  - kind: still sound
    why: The identity holds for any v and any n.
    mutants:
      - 'wsWithoutBound(rest) && ⟦compareScales(rest[0].scale, L) < 0 → true⟧) {'
      - 'wsWithoutBound(rest) && ⟦compareScales(rest[0].scale, L) < 0 → compareScales(rest[0].scale, L) <= 0⟧) {'
      - '.value) ? this.length : ⟦-this.length → +this.length⟧));'

verifier/extensions/expansions/taylor-models.ts:
  - kind: still sound
    why: The factors multiply to f, however far it is taken apart.
    mutants:
      - 'if (⟦levels === 0 || f === kept → false⟧) return [f];'
      - 'if (⟦levels === 0 || f === kept → levels === 0 && f === kept⟧) return [f];'
      - 'if (⟦levels === 0 → false⟧ || f === kept) return ['
      - 'if (levels === 0 || ⟦f === kept → false⟧) return [f];'
      - 'actorsOf(operand, kept, ⟦levels - 1 → levels + 1⟧);'
      - "if (⟦f.operator === 'neg' → false⟧) return [integer(-1), ."
      - 'if (f.operator === ⟦''neg'' → ""⟧) return [integer(-1), .'
      - "f.operator === 'div' && ⟦b.variables === 0 → true⟧ ? [...inner(a), over(in"
  - kind: still sound
    why: The range of the model holds f without the plain enclosure.
    mutants:
      - 'onst plain = ifEnclosed(⟦() => this.box.enclose(f) → () => undefined⟧);'
  - kind: equivalent
    why: The further rules refuse a formula with a hull, and the hull in a remainder holds no variable.
    mutants:
      - "⟦case 'hull': … → case 'hull':⟧"
      - 'case ⟦''hull'' → ""⟧:'
  - kind: still sound
    why: The bound on u·log u holds for these products too. The models of the operands have shown that u > 0.
    mutants:
      - "> operator === 'log' && ⟦variables !== 0 → true⟧);"
      - 'if (!logarithm || ⟦this.of(logarithm).layers.length > 0 → false⟧) return undefined;'
  - kind: still sound
    why: It only adds empty layers.
    mutants:
      - 'const degree = ⟦Math.min(order, a.layers.length + b.layers.length) → Math.max(order, a.layers.length + b.layers.length)⟧;'
  - kind: equivalent
    why: No layer of a lies more than one past the order.
    mutants:
      - 'while (⟦right.length > 0 → true⟧ && i + right.length - 1'
      - 'while (⟦right.length > 0 → right.length >= 0⟧ && i + right.length - 1'
  - kind: speed
    why: It skips products with zero.
    mutants:
      - 'if (⟦!arithmetic.isZero(beyond) → true⟧) excess = arithmetic.ad'
      - 'if (⟦arithmetic.isZero(c) → false⟧) continue;'
  - kind: still sound
    why: It chooses between Taylor's formula and the plain enclosure. Both hold.
    mutants:
      - 'if (⟦a.layers.length === 0 → false⟧) return flat(this.#fiel'
      - 'const width = ⟦(x: Interval): number => roughSize(arithmetic, arithmetic.sub(x, x)) → () => undefined⟧;'
      - 'if (⟦width(remainder) >= width(between[0]) → false⟧) return flat(between[0]'
      - 'if (⟦width(remainder) >= width(between[0]) → width(remainder) > width(between[0])⟧) return flat(between[0]'

verifier/extensions/functions/erfc.ts:
  - kind: still sound
    why: The continued fraction is bounded at any depth.
    mutants:
      - 'th = digits + Math.ceil(⟦(digits * digits) / (size * size) → digits * digits * (size * size)⟧);'
      - 'il((digits * digits) / (⟦size * size → size / size⟧));'
  - kind: still sound
    why: At infinity the bell is 0, so the continued fraction gives the limit too.
    mutants:
      - 'if (⟦!arithmetic.isFinite(end) → false⟧) return arithmetic.zero'
  - kind: still sound
    why: Each method is sound wherever it returns.
    mutants:
      - 'const method = ⟦4 * size * size < arithmetic.rounding.digits → false⟧ ? bySeries : byContinue'
      - 'const method = ⟦4 * size * size < arithmetic.rounding.digits → 4 * size * size <= arithmetic.rounding.digits⟧ ? bySeries : byContinue'
  - kind: text
    why: The name still differs from all others.
    mutants:
      - 'name: ⟦''erfc'' → ""⟧,'

verifier/extensions/functions/hypergeometric-series.ts:
  - kind: still sound
    why: A series may end at any term from which it contracts.
    mutants:
      - '⟦Number(`1e-${arithmetic.rounding.digits + 3}`) * roughSize(arithmetic,… → Number(`1e-${arithmetic.rounding.digits + 3}`) / roughSize(arithmetic,…⟧;'
      - 'if (⟦k >= least → k > least⟧ && roughSize(arithmetic'
      - 'if (k >= least && ⟦roughSize(arithmetic, last) <= negligible → roughSize(arithmetic, last) < negligible⟧ && contractsFrom(arithm'
      - 'const least = ⟦c.s < 0n → true⟧ ? Number(c.n / c.d) + 1'
      - 'ast = c.s < 0n ? Number(⟦c.n / c.d → c.n * c.d⟧) + 1 : 0;'
  - kind: still sound
    why: It only limits the work.
    mutants:
      - "need(⟦k < MAX_TERMS → true⟧, 'the series of hyp2f1"
      - "need(⟦k < MAX_TERMS → k <= MAX_TERMS⟧, 'the series of hyp2f1"
  - kind: still sound
    why: The tail bounds what follows two more terms too.
    mutants:
      - 'entre).div(TWO), terms: ⟦terms.slice(0, k) → terms⟧, tail, slopeTail };'
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - 'const least = ⟦c.s < 0n → c.s <= 0n⟧ ? Number(c.n / c.d) + 1'
  - kind: speed
    why: It is a cache.
    mutants:
      - 'if (⟦knownChains.size > MAX_CHAINS → true⟧) knownChains.clear();'
      - 'if (⟦knownChains.size > MAX_CHAINS → false⟧) knownChains.clear();'
      - 'if (⟦knownChains.size > MAX_CHAINS → knownChains.size >= MAX_CHAINS⟧) knownChains.clear();'
      - 'if (⟦knownChains.size > MAX_CHAINS → knownChains.size <= MAX_CHAINS⟧) knownChains.clear();'
  - kind: still sound
    why: Two links both hold the point where they meet.
    mutants:
      - 'if (⟦s.compare(ONE) <= 0 → s.compare(ONE) < 0⟧) return sumAt(arithmeti'

verifier/extensions/functions/hypergeometric.ts:
  - kind: still sound
    why: The series and the slope give 1 too, less sharply.
    mutants:
      - 'if (⟦this.slopeFactor.n === 0n → false⟧) return arithmetic.one;'
  - kind: still sound
    why: The mean value theorem encloses F for any slope, and gives the value itself at a point.
    mutants:
      - 'if (⟦!arithmetic.less(z.lo, z.hi) → false⟧) return at(z.lo);'
      - 'const hasBothEnds = ⟦this.isDefinedAtOne || arithmetic.less(z.hi, arithmetic.one.lo) → false⟧;'
      - 'const hasBothEnds = ⟦this.isDefinedAtOne || arithmetic.less(z.hi, arithmetic.one.lo) → this.isDefinedAtOne && arithmetic.less(z.hi, arithmetic.one.lo)⟧;'
      - 'if (⟦hasBothEnds && hasOneSign(arithmetic, slope) → false⟧) return monotoneImage(a'
  - kind: equivalent
    why: The formula has no variable.
    mutants:
      - 'urn new Box(arithmetic, ⟦[] → ["Stryker was here"]⟧).enclose(this.valueAtOn'

verifier/extensions/functions/log-gamma.ts:
  - kind: text
    why: The name still differs from all others.
    mutants:
      - "this.name = ⟦order === 0 → false⟧ ? 'gamma' : `derivative"
      - 'is.name = order === 0 ? ⟦''gamma'' → ""⟧ : `derivative ${order}'
  - kind: still sound
    why: Stirling's series is bounded after any number of terms.
    mutants:
      - 'const terms = Math.ceil(⟦arithmetic.rounding.digits / 2 → arithmetic.rounding.digits * 2⟧) + 2;'
  - kind: still sound
    why: The argument may be moved up by any number of steps.
    mutants:
      - 'const steps = Math.ceil(⟦arithmetic.rounding.digits / 2 + m - roughSize(arithmetic, point(end)) → arithmetic.rounding.digits / 2 + m + roughSize(arithmetic, point(end))⟧);'
      - 'const steps = Math.ceil(⟦arithmetic.rounding.digits / 2 + m → arithmetic.rounding.digits / 2 - m⟧ - roughSize(arithmetic,'
      - 'const steps = Math.ceil(⟦arithmetic.rounding.digits / 2 → arithmetic.rounding.digits * 2⟧ + m - roughSize(arithme'
      - 'for (let step = 1; ⟦step <= steps → step < steps⟧; step++) {'
  - kind: still sound
    why: The bounds from convexity and −1/8 always hold.
    mutants:
      - 'if (⟦!arithmetic.isBounded(slope) → true⟧) return { lo: belowAll,'
