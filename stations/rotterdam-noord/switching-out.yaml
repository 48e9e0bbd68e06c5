# Switching the post out and in. The east end is switched out first, and switched in last.
post: T

conditions:
  bf-right-hand: stelknop 80 normal and Rtd schakelaar richting-f normal
  bf-left-hand: stelknop 80 reversed and Rtd schakelaar richting-f reversed
  ea-right-hand: stelknop 1 normal and Gd schakelaar richting-a normal
  ea-left-hand: stelknop 1 reversed and Gd schakelaar richting-a reversed

# Without the added sections, a short train between a signal and its points would lose its locking.
apparatus:
  - kind: switch-out
    source: sheet 15
    locking: reconstructed
    right-hand: bf-right-hand
    left-hand: bf-left-hand
    each:
      b-c: {
        knob: 54, button: in-of-uitschak-sp-b-c, label: In of uitschak. sp. b-c, group: Gouda,
        before: [42], normal: [28, 69, 75], holds: bf-left-hand or route f-c unset,
        right-signal: 2, right-route: b-c, right-clear: [b1], right-added: [w1A],
        left-signal: 10, left-route: c-b, left-clear: [w33B, c], left-added: [w1A]}
      c-f: {
        knob: 42, button: in-of-uitschak-sp-c-f, label: In of uitschak. sp. c-f, group: Rotterdam,
        after: [54], normal: [61, 15, 24],
        right-signal: 28, right-route: c-f, right-clear: [w1A, c, w33B],
        left-signal: 62, left-route: f-c, left-clear: [f1, w33B]}

  - kind: switch-out
    source: sheet 15
    locking: reconstructed
    right-hand: ea-right-hand
    left-hand: ea-left-hand
    each:
      d-a: {
        knob: 55, button: in-of-uitschak-sp-a-d, label: In of uitschak. sp. a-d, group: Gouda,
        before: [43], normal: [29, 33, 70, 71, 76], holds: "ea-right-hand or route e-d,f-d unset",
        right-signal: 26, right-route: d-a, right-clear: [d], right-added: [w5A, w3B],
        left-signal: 4, left-route: a-d, left-clear: [a2, a1], left-added: [w3B, w5A]}
      e-d: {
        knob: 43, button: in-of-uitschak-sp-e-d, label: In of uitschak. sp. e-d, group: Rotterdam,
        after: [55], normal: [60, 61, 16, 23],
        right-signal: 64, right-route: e-d, right-clear: [e1, w33A, w31],
        left-signal: 46, left-route: d-e, left-clear: [a1, w3B, w5A, d, w31, w33A]}
