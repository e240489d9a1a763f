verifier/claims/beyond.ts:
  - kind: equivalent
    why: A bipartite ratio has no μ, so the censuses are not read.
    mutants:
      - ', atLeast: ''0.82927'' }, ⟦[] → ["Stryker was here"]⟧);'
  - kind: equivalent
    why: Only the argument is taken, and it does not depend on the censuses.
    mutants:
      - 'atLeast: ''0.613839'' }, ⟦[] → ["Stryker was here"]⟧).argument,'

verifier/claims/errata.ts:
  - kind: no input
    why: The three factors are constants. A test shows that the check fails on others.
    mutants:
      - 'compute: ⟦() => checkRotation([1, 0], [-1, 0], [0, -1]) → () => undefined⟧,'

verifier/claims/section-3.ts:
  - kind: text
    why: It blanks part of a statement, and no check.
    mutants:
      - '⟦''Σ h⁺ over the pairs of s vertices is at most ⌊s/2⌋, tightly, '' → ""⟧ +'
  - kind: no input
    why: The singlets are fixed. A test shows that the check fails on other pairs.
    mutants:
      - 'compute: ⟦() => checkPairsReachHalf(14) → () => undefined⟧,'

verifier/claims/section-5.ts:
  - kind: equivalent
    why: A bipartite ratio has no μ, so the censuses are not read.
    mutants:
      - '⟦[] → ["Stryker was here"]⟧,'

verifier/claims/ratios/theta.ts:
  - kind: equivalent
    why: At y = 0 the gain is −φ(0) = 0.
    mutants:
      - 'if (⟦y.compare(ZERO) < 0 → y.compare(ZERO) <= 0⟧ || x.add(y).compare(ONE'

verifier/claims/levels.ts:
  - kind: no input
    why: The numbers are constants, and 14·D₁₃ is above 2.
    mutants:
      - '⟦rational(14n).mul(oddCycleCost(13n)).compare(rational(2n)) >= 0 → true⟧,'
      - '⟦rational(14n).mul(oddCycleCost(13n)).compare(rational(2n)) >= 0 → rational(14n).mul(oddCycleCost(13n)).compare(rational(2n)) > 0⟧,'

verifier/claims/ratios/statement.ts:
  - kind: text
    why: It words an algorithm with no parameter, and there is none.
    mutants:
      - 'tity} ${relation} ${r}${⟦choices.length > 0 → true⟧ ? ` for ${choices.join('
      - 'tity} ${relation} ${r}${⟦choices.length > 0 → choices.length >= 0⟧ ? ` for ${choices.join('
      - '{choices.join(''; '')}` : ⟦'''' → "Stryker was here!"⟧}.`;'

verifier/claims/level-lemmas.ts:
  - kind: equivalent
    why: At a tie, both sizes need the same level.
    mutants:
      - '(t: bigint): boolean => ⟦needed(t + 2n).compare(needed(t)) > 0 → needed(t + 2n).compare(needed(t)) >= 0⟧;'
  - kind: equivalent
    why: A peak beyond 2³¹ needs a level beyond the greatest, which is refused below.
    mutants:
      - 'if (⟦risesAfter(peak) → false⟧) return undefined;'
  - kind: equivalent
    why: At 0, the general formula gives level 2 too.
    mutants:
      - 'if (⟦needed(peak).compare(ZERO) <= 0 → needed(peak).compare(ZERO) < 0⟧) return 2;'
  - kind: still sound
    why: μ stays a condition at exactly the greatest level.
    mutants:
      - 'return ⟦level <= GREATEST_LEVEL → level < GREATEST_LEVEL⟧ ? level : undefined;'

verifier/claims/ratios/parameters.ts:
  - kind: text
    why: It is the name that a message gives Θ.
    mutants:
      - 'symbol: ⟦''Θ'' → ""⟧,'

verifier/claims/algorithms/entangled-pairs.ts:
  - kind: equivalent
    why: Only the definitions are taken, and they do not hold that name.
    mutants:
      - 'let: [...mixtureFor(⟦''s'' → ""⟧).let, ''mean(p, s) = wei'
