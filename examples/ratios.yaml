# With no "at-least", the best ratio is certified, and a later run that falls below it is a regression.
claims:
  - name: general-level-2
    ratio: general
    mu: 12/13
    at-least: 0.6027

  - name: triangle-free-if-mu-is-1
    ratio: triangle-free
    mu: 1
    theta: 1 - exp(-R*x)

  - name: bipartite-three-pieces
    ratio: bipartite
    knots: 0:0, 0.1075:0.0111, 0.8925:0.4067, 1:0.4178
    h-max: 0.8925
    theta-star: 0.4337
    at-least: 0.8292

  - name: bipartite-limit
    ratio: bipartite
    below: 0.8293
