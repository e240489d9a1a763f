# Ratio formulas in the style of other papers, each with a bound that holds and a neighbour that does not.
# The formulas come from second-hand transcriptions. They are examples of inequalities, not audits of those papers.
let:
  - F(u) = 8/(3*pi) * u * hyp2f1(1/2, 1/2, 5/2, u^2)
  - m(u) = max((3u - 1)/2, 0)

claims:
  - name: goemans-williamson
    prove: acos(1 - 2r)/(pi*r) >= 0.87856
    for: r in (0, 1]
  - name: goemans-williamson-false
    prove: acos(1 - 2r)/(pi*r) >= 0.87857
    for: r in (0, 1]
    expect: refuted

  # After Lee and Parekh, arXiv:2401.03616
  - name: lee-parekh
    let: &lee-parekh
      - p = 0.672
      - d = 4/5
      - ratio(u) = (p*(1 + F(u)) + (1 - p)*(1 + 3*d*m(u)))/(1 + 3u)
    prove: ratio(u) >= 0.595
    for: u in (-1/3, 1]
  - name: lee-parekh-false
    let: *lee-parekh
    prove: ratio(u) >= 0.5958
    for: u in (-1/3, 1]
    expect: refuted

  # After arXiv:2504.15276, with p and s chosen numerically
  - name: entangled-matchings
    let: &entangled-matchings
      - p = 0.86
      - s = 0.28
      - d = 14/15
      - entangled(u) = 1 + (1 - s^2)*F(u) + d*s*(1 + (1 + s)*F(u))*m(u)
      - ratio(u) = (p*entangled(u) + (1 - p)*(1 + 3*d*m(u)))/(1 + 3u)
    prove: ratio(u) >= 0.611
    for: u in [0, 1]
  - name: entangled-matchings-false
    let: *entangled-matchings
    prove: ratio(u) >= 0.6114
    for: u in [0, 1]
    expect: refuted

  # After King, arXiv:2209.02589, for triangle-free graphs
  - name: king
    let: &king
      - b = 0.39
      - c = sqrt(1 - b^2)
      - ratio(x) = q(x)/2 * (1/2 + (1 - b^2*(1 - x)^2)/2 + (2/pi)*b*x*(c + (1 - c)*x))/(1 + x)
    prove: ratio(x) >= 0.582
    for: x in (-1, 1]
  - name: king-false
    let: *king
    prove: ratio(x) >= 0.5829
    for: x in (-1, 1]
    expect: refuted

  # The minimum is (1 + √5)/4, at both ends.
  - name: golden-ratio
    let: &golden-ratio
      - t = log((1 + sqrt(5))/2)/2
      - ratio(x) = (1 + exp(-2t*(1 - x)) + 2*sqrt(1 - exp(-2t*x))*exp(-t*(1 - x)))/(2*(1 + x))
    prove: ratio(x) >= 0.809
    for: x in [0, 1]
  - name: golden-ratio-false
    let: *golden-ratio
    prove: ratio(x) >= 0.8091
    for: x in [0, 1]
    expect: refuted
