verifier/census/atlas.ts:
  - kind: speed
    why: A bound of 1 is then taken for the mark, and is looked up by the canonical form.
    mutants:
      - export const UNCLEAR = ⟦-1 → +1⟧;
  - kind: still sound
    why: The extra result is written out of range. Past the end of a full table it throws, and gives no verdict.
    mutants:
      - for (let index = from; ⟦index < to → index <= to⟧; index++) found[index -

verifier/census/canonical.ts:
  - kind: equivalent
    why: The extra turn of the loop changes no entry that is read.
    mutants:
      - for (let high = 1; ⟦high < MAX_VERTICES → high <= MAX_VERTICES⟧; high++) {
      - for (let v = 0; ⟦v < n → v <= n⟧; v++) { (1 of 3)
      - for (let word = 0; ⟦word < KEY_WORDS → word <= KEY_WORDS⟧; word++) relabelled[wor
      - for (let v = 0; ⟦v < n → v <= n⟧; v++) refined[v] = colo
      - for (let u = 0; ⟦u < n → u <= n⟧; u++) colours[u] = refi
      - for (let v = 0; ⟦v < graph.length → v <= graph.length⟧; v++) {
  - kind: still sound
    why: The colours differ, but still do not depend on labels.
    mutants:
      - colours[v] = hash((⟦sums[v] + Math.imul(colours[v], 0x1e3779b1) → sums[v] - Math.imul(colours[v], 0x1e3779b1)⟧) | 0);
      - for (let round = 0; ⟦round < 3 → round <= 3⟧; round++) refine(n, edg
  - kind: equivalent
    why: A vertex compared with itself adds 0 to its rank.
    mutants:
      - for (let u = 0; ⟦u < v → u <= v⟧; u++) {
  - kind: equivalent
    why: Words out of range are undefined on both sides, so they are equal and never less.
    mutants:
      - let deciding = ⟦KEY_WORDS - 1 → KEY_WORDS + 1⟧;
      - while (⟦deciding > 0 → deciding >= 0⟧ && relabelled[deciding]
  - kind: equivalent
    why: At the tie, a word is copied onto an equal one.
    mutants:
      - if (⟦relabelled[deciding] < least[deciding] → relabelled[deciding] <= least[deciding]⟧) {
  - kind: still sound
    why: Only colliding hashes reach this depth. Past the scratch space the search throws, and gives no verdict.
    mutants:
      - withinCap(⟦depth < MAX_DEPTH → true⟧, 'the canonical form di
      - withinCap(⟦depth < MAX_DEPTH → depth <= MAX_DEPTH⟧, 'the canonical form di
  - kind: equivalent
    why: Of two vertices with one colour the later is returned, which is never vertex 0.
    mutants:
      - if (⟦unsettled < 0 → unsettled <= 0⟧) {
  - kind: speed
    why: A twin that is tried again gives the same relabellings.
    mutants:
      - if (⟦hasTwinIn(graph, v, tried) → false⟧) continue;
      - ⟦tried |= 1 << v → tried &= 1 << v⟧;

verifier/census/census.ts:
  - kind: equivalent
    why: It is set before it is read.
    mutants:
      - let closingLine = ⟦'' → "Stryker was here!"⟧;

verifier/census/chain.ts:
  - kind: equivalent
    why: The extra entry is 0 or missing, so it does not survive, or is the single vertex again.
    mutants:
      - for (let index = 0; ⟦index < count → index <= count⟧; index++) {
  - kind: speed
    why: The canonical form gives the same bound as the atlas.
    mutants:
      - const fingerprints = ⟦atlas && cardFingerprints(graph) → false⟧;
      - const cardBound = ⟦listed === UNCLEAR → true⟧ ? boundOf(previous, wit
  - kind: still sound
    why: The star rule at any vertex and the deck average each give a valid bound.
    mutants:
      - if (⟦n === previous.size && starBound <= threshold(n) → false⟧) return starBound;
      - if (⟦n === previous.size && starBound <= threshold(n) → n === previous.size || starBound <= threshold(n)⟧) return starBound;
      - if (⟦n === previous.size → true⟧ && starBound <= thresho
      - if (⟦n === previous.size → n !== previous.size⟧ && starBound <= thresho
      - (n === previous.size && ⟦starBound <= threshold(n) → true⟧) return starBound;
      - (n === previous.size && ⟦starBound <= threshold(n) → starBound < threshold(n)⟧) return starBound;
      - (n === previous.size && ⟦starBound <= threshold(n) → starBound > threshold(n)⟧) return starBound;
      - if (⟦n < 3 → n <= 3⟧) return starBound;
  - kind: still sound
    why: The extra result is written out of range. Past the end of a full table it throws, and gives no verdict.
    mutants:
      - for (let index = from; ⟦index < to → index <= to⟧; index++) {
  - kind: equivalent
    why: The extra turn of the loop changes no entry that is read.
    mutants:
      - for (let index = 0; ⟦index < graphs.count → index <= graphs.count⟧; index++) {

verifier/census/counting.ts:
  - kind: text
    why: Only reports of progress change.
    mutants:
      - nge(size, size, runner, ⟦(vertices, done, total) => … → () => undefined⟧,

verifier/census/extension.ts:
  - kind: speed
    why: The longer neighbourhoods are filtered out afterwards.
    mutants:
      - if (degree >= ⟦Math.min(maxDegree, longest) → Math.max(maxDegree, longest)⟧) return;
      - st mostNeighbours = 1 + ⟦Math.min(...parent.map(bitCount)) → Math.max(...parent.map(bitCount))⟧;
  - kind: equivalent
    why: A graph with no edge has the key 0.
    mutants:
      - eys(table, canonicalKey(⟦[0] → []⟧));
  - kind: speed
    why: Fewer twins are passed over, and the table drops the repeats.
    mutants:
      - for (let v = 1; ⟦v < graph.length → false⟧; v++) {
      - v < graph.length; v++) ⟦{ … → {}⟧ (2 of 2)
      - for (let u = 0; ⟦u < v → false⟧; u++) {
      - for (let u = 0; ⟦u < v → u >= v⟧; u++) {
      - (let u = 0; u < v; u++) ⟦{ … → {}⟧
      - if (⟦areTwins(graph, u, v) → false⟧) pairs.push((1 << u) |
      - 'only number[]): boolean ⟦{ … → {}⟧'
      - r (const pair of twins) ⟦{ … → {}⟧
      - if (⟦(neighbours & pair) === later → false⟧) return true;
      - pair) === later) return ⟦true → false⟧;
      - if (⟦passesOverTwin(neighbours, twins) → false⟧) continue;
  - kind: equivalent
    why: No neighbourhood holds the vertex after the last, so the extra pairs pass nothing over.
    mutants:
      - for (let v = 1; ⟦v < graph.length → v <= graph.length⟧; v++) {
  - kind: speed
    why: The table starts with another power of two as its capacity, and grows as needed.
    mutants:
      - gth + 1, likelyCapacity(⟦2 * parents.length → 2 / parents.length⟧, growth));
      - 'Only }: Growth): number ⟦{ … → {}⟧'
      - 'const likelyCount = ⟦Math.min(parentCount * (leastOnly ? 8 : 48), 2 ** 22) → Math.max(parentCount * (leastOnly ? 8 : 48), 2 ** 22)⟧;'
      - 'likelyCount = Math.min(⟦parentCount * (leastOnly ? 8 : 48) → parentCount / (leastOnly ? 8 : 48)⟧, 2 ** 22);'
      - while (⟦capacity < likelyCount → false⟧) capacity *= 2;
      - while (⟦capacity < likelyCount → capacity <= likelyCount⟧) capacity *= 2;
  - kind: speed
    why: Each task extends all parents, and the table drops the repeats.
    mutants:
      - const parents = ⟦indices.slice(from, to) → indices⟧.map((index) => graphAt(
  - kind: speed
    why: The extra extensions are copies of graphs that are listed anyway.
    mutants:
      - 'th = { size, leastOnly: ⟦true → false⟧ };'
  - kind: text
    why: Only reports of progress change.
    mutants:
      - arents, growth, runner, ⟦(done) => report(n, done, parents.length) → () => undefined⟧);

verifier/census/fingerprint.ts:
  - kind: equivalent
    why: The extra turn of the loop changes no entry that is read.
    mutants:
      - for (let degree = 0; ⟦degree < MAX_VERTICES → degree <= MAX_VERTICES⟧; degree++) DEGREE_COLOU
      - for (let v = 0; ⟦v < graph.length → v <= graph.length⟧; v++) {
      - for (let v = 0; ⟦v < n → v <= n⟧; v++) {
      - for (let v = 0; ⟦v < n → v <= n⟧; v++) colours[v] = DEGR
      - for (let v = 0; ⟦v < graph.length → v <= graph.length⟧; v++) ofCards[v] = fing
  - kind: speed
    why: The fingerprint is another or a coarser one. It still does not depend on labels, or on the deleted vertex.
    mutants:
      - colours[v] = mix((⟦sums[v] + Math.imul(colours[v], 0x1e3779b1) → sums[v] - Math.imul(colours[v], 0x1e3779b1)⟧) | 0);
      - edgeCount; e++) sum = (⟦sum + Math.imul(colours[tails[e]], colours[heads[e]]) → sum - Math.imul(colours[tails[e]], colours[heads[e]])⟧) | 0;

verifier/census/graph.ts:
  - kind: equivalent
    why: The extra turn of the loop changes no entry that is read.
    mutants:
      - for (let v = 1; ⟦v < graph.length → v <= graph.length⟧; v++) {
      - for (let v = 0; ⟦v < graph.length → v <= graph.length⟧; v++) {

verifier/census/identities.ts:
  - kind: still sound
    why: It refuses more.
    mutants:
      - 'demand(⟦weight >= 0 → weight > 0⟧, `${name}: a square has'
  - kind: no input
    why: The identities are constants, and hold. Tests show that `checkSquares` refuses false ones.
    mutants:
      - for (const sign of [1, ⟦-1 → +1⟧]) checkSquares('|h| ≤ 1
  - kind: equivalent
    why: A sign is 1 or −1.
    mutants:
      - uares('|h| ≤ 1', 2, [2, ⟦2 * sign → 2 / sign⟧], [[1, [1, sign]]]);

verifier/census/perron.ts:
  - kind: equivalent
    why: The extra turn of the loop changes no entry that is read.
    mutants:
      - for (let u = 0; ⟦u < MAX_EDGES → u <= MAX_EDGES⟧; u++) FIRST_GUESS.push(
      - for (let row = 0; ⟦row < rows.length → row <= rows.length⟧; row++) { (1 of 3)
  - kind: equivalent
    why: Entry 0 is for a graph with no vertex, which no witness has.
    mutants:
      - 'tices: PerronMatrix[] = ⟦[] → ["Stryker was here"]⟧;'
  - kind: speed
    why: More padding adds more zeros.
    mutants:
      - nt32Array(4 * Math.ceil(⟦edges.length / 4 → edges.length * 4⟧)).fill(1);
  - kind: equivalent
    why: The extra batch has no edges, so it subtracts 0 from each row.
    mutants:
      - for (let from = 0; ⟦from < edges.length → from <= edges.length⟧; from += 32) this.#disc
  - kind: equivalent
    why: A missing entry reads as 0 in a bit operation.
    mutants:
      - const edgesAt = ⟦new Array<number>(16) → new Array()⟧.fill(0);
  - kind: still sound
    why: If the vector is too long, a string of another weight gets an entry ≥ 0. That only raises the left side of a row.
    mutants:
      - for (let row = 0; ⟦row < this.rows.length → row <= this.rows.length⟧; row++) this.#setEntry(
  - kind: still sound
    why: Only the end of the search changes. Success still needs every row to hold.
    mutants:
      - for (let sweeps = 0; ⟦sweeps < LIMITS.perronSweeps → sweeps <= LIMITS.perronSweeps⟧; sweeps++) {
      - const isStuck = ⟦leastGrowth === 0 && mostGrowth === 0 → false⟧;
      - const isStuck = ⟦leastGrowth === 0 → true⟧ && mostGrowth === 0;
      - const isStuck = ⟦leastGrowth === 0 → leastGrowth !== 0⟧ && mostGrowth === 0;

verifier/census/sos.ts:
  - kind: equivalent
    why: Every caller has two vertices or more. So pair 0 is overwritten, and the cells for no vertex are never read.
    mutants:
      - 'const pairs: number[] = ⟦[] → ["Stryker was here"]⟧;'
      - 'ertices: GramCell[][] = ⟦[] → ["Stryker was here"]⟧;'

verifier/census/table.ts:
  - kind: still sound
    why: Where there is no shared memory, a large table throws, and gives no verdict.
    mutants:
      - ARGEST_COPIED_LENGTH && ⟦typeof SharedArrayBuffer !== 'undefined' → true⟧;
      - f SharedArrayBuffer !== ⟦'undefined' → ""⟧;
  - kind: speed
    why: All keys start from one slot, and are still compared in full.
    mutants:
      - 'offset: number): number ⟦{ … → {}⟧ (1 of 2)'
      - for (let w = 0; ⟦w < KEY_WORDS → false⟧; w++) hash = Math.imul(
      - for (let w = 0; ⟦w < KEY_WORDS → w >= KEY_WORDS⟧; w++) hash = Math.imul(
  - kind: speed
    why: A first slot out of range is neither free nor a match, and the next is masked into range.
    mutants:
      - Key(words, offset) >>> (⟦Math.clz32(slots.length) + 1 → Math.clz32(slots.length) - 1⟧);
  - kind: speed
    why: Slots are probed in another order.
    mutants:
      - slot = (⟦slot + 1 → slot - 1⟧) & (slots.length - 1);
  - kind: equivalent
    why: The extra word is out of range, or the next key overwrites it.
    mutants:
      - for (let w = 0; ⟦w < KEY_WORDS → w <= KEY_WORDS⟧; w++) table.keys[table.
