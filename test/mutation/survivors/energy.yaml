verifier/energy/rotations.ts:
  - kind: still sound
    why: The same corners are found, more slowly or in another order. Any order encloses the same product.
    mutants:
      - 'const [few, many] = ⟦[this.#rotatedAt[u], this.#rotatedAt[v]].sort((a, b) => a.size - b.siz… → [this.#rotatedAt[u], this.#rotatedAt[v]]⟧;'
      - 'his.#rotatedAt[v]].sort(⟦(a, b) => a.size - b.size → () => undefined⟧);'
      - 'edAt[v]].sort((a, b) => ⟦a.size - b.size → a.size + b.size⟧);'

verifier/energy/spectrum.ts:
  - kind: equivalent
    why: The extra turn of the loop adds nothing, or writes only out of range.
    mutants:
      - 'for (let start = 0; ⟦start < strings.length → start <= strings.length⟧; start += SQUARES_PER_P'
  - kind: still sound
    why: The whole matrix is tested in the place of its halves, which proves the same bound or refuses.
    mutants:
      - 'const isEven = ⟦n % 2 === 0 → false⟧;'
      - 'const isEven = ⟦n % 2 → n * 2⟧ === 0;'
      - 'const mirror = isEven ? ⟦(1 << n) - 1 → (1 << n) + 1⟧ : 0;'
      - 'const rows = ⟦middleStrings(n).filter((z) => z <= (z ^ mirror)) → middleStrings(n)⟧;'
      - 'trings(n).filter((z) => ⟦z <= (z ^ mirror) → true⟧);'
  - kind: equivalent
    why: The two signs change places. For odd n this line is not reached.
    mutants:
      - 'else ⟦matrix[start + rowOf.get(other ^ mirror)!] += sign * edge.weight → matrix[start + rowOf.get(other ^ mirror)!] -= sign * edge.weight⟧;'
  - kind: still sound
    why: It refuses more.
    mutants:
      - "demand(x[z] > 0 && ⟦sum * (1 + 256 * Number.EPSILON) <= half * x[z] → sum * (1 + 256 * Number.EPSILON) < half * x[z]⟧, 'a row of the Perron v"

verifier/energy/spin-blocks.ts:
  - kind: equivalent
    why: A term with the coefficient 0 adds nothing.
    mutants:
      - 'if (⟦antisymmetric !== 0 → true⟧) term(ANTISYMMETRIC, e,'
      - 'if (⟦symmetric !== 0 → true⟧) term(SYMMETRIC, e, f,'
  - kind: equivalent
    why: The extra turn of the loop adds nothing, or writes only out of range.
    mutants:
      - 'for (let row = 0; ⟦row < order → row <= order⟧; row++) {'
  - kind: equivalent
    why: At the tie, both branches give the same value.
    mutants:
      - 'form.slice(1)) bound += ⟦coefficient < 0n → coefficient <= 0n⟧ ? -coefficient : coeffi'

verifier/energy/stars.ts:
  - kind: equivalent
    why: At 0 neither branch is positive, so the next line adds nothing.
    mutants:
      - 'const uncovered = ⟦rest[e] < 0n → rest[e] <= 0n⟧ ? -rest[e] : rest[e] -'
  - kind: equivalent
    why: At the tie, both branches give the same value.
    mutants:
      - 'if (⟦uncovered > 0n → uncovered >= 0n⟧) total += uncovered;'

verifier/energy/state.ts:
  - kind: equivalent
    why: Every axis changes sign, and only products of two are used.
    mutants:
      - 'educe((total, entry) => ⟦total + entry * entry → total - entry * entry⟧, 0);'

verifier/energy/statement.ts:
  - kind: equivalent
    why: Any direction other than "down" rounds up.
    mutants:
      - ': decimalText(c(upper), ⟦''up'' → ""⟧), level, half: graph.ve'

verifier/energy/weighted-graph.ts:
  - kind: equivalent
    why: Each edge still has a number of its own.
    mutants:
      - 'const key = ⟦u * vertices + v → u * vertices - v⟧;'
      - 'const key = ⟦u * vertices → u / vertices⟧ + v;'
  - kind: equivalent
    why: At the tie, both branches give the same value.
    mutants:
      - 'if (⟦exact.compare(greatest) > 0 → exact.compare(greatest) >= 0⟧) greatest = exact;'
