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

  - name: entangled-pairs-at-level-10
    ratio: general
    algorithm: entangled-pairs
    level: 10

  # A Θ of ten pieces passes the best exponential one, which gives 0.614349 and 0.616444.
  - name: best-of-three-ten-pieces
    ratio: triangle-free
    algorithm: best-of-three
    knots: >-
      0:0, 0.1:0.003546, 0.2:0.009676, 0.3:0.016596, 0.4:0.023152, 0.5:0.028175,
      0.6:0.033192, 0.7:0.039753, 0.8:0.046576, 0.9:0.052704, 1:0.05635
    at-least: 0.61436

  - name: best-of-three-ten-pieces-high-level
    ratio: triangle-free
    algorithm: best-of-three
    level: 2600
    knots: >-
      0:0, 0.1:0.003434, 0.2:0.00974, 0.3:0.015396, 0.4:0.01948, 0.5:0.025136,
      0.6:0.030792, 0.7:0.034876, 0.8:0.040536, 0.9:0.046836, 1:0.050276
    at-least: 0.6165
