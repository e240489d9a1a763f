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
