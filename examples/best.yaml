# Best constants. A later run that falls below a stored one is a regression.
let:
  - mu = 14/15
  - g(x) = q(x) - 1
  - singlets(x) = 1 + 3*mu*max(x, 0)

claims:
  - name: goemans-williamson
    best: \frac{2}{\pi} \frac{\theta}{1 - \cos\theta}
    min: 0 < \theta \le \pi

  - name: product-states-or-singlets
    best: (p*q(x) + (1 - p)*singlets(x))/(2 + 2x)
    max: p in [0, 1]
    min: x in (-1, 1]

  - name: entangled-pairs-or-singlets
    best: (p*pairs(x) + (1 - p)*singlets(x))/(2 + 2x)
    let: pairs(x) = 1 + (1 - s^2)*g(x) + mu*s*(1 + (1 + s)*g(x))*max(x, 0)
    max: p, s in [0, 1]
    min: x in (-1, 1]
