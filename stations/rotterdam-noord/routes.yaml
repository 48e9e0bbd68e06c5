# The control table. The sheets give the reversed knobs, the selector, the knob, the signal and the
# places where the train puts the signal back and releases the route. The normal knobs and the
# conflicts are reconstructed.
post: T

conditions:
  # An arrival from the east must not meet a short train that is still between the far points and its track.
  far-points-clear-for-3: sectie w29 clear or stelknop 63 normal
  far-points-clear-for-4: sectie w29 clear or stelknop 63 reversed
  # A left-hand departure needs its line clear, even on sight. The switch S10/12 lifts that for line b
  # alone. The white lamp is listed so that a refusal can name it while the line is still turning.
  block-b: [lampje rijrichting-b-wit dark, b-outward, "sectie b1,b2 clear or (schakelaar s10-12 reversed and T-75-waives)"]
  block-e: [lampje rijrichting-e-wit dark, e-outward, "sectie e1,e2 clear"]

apparatus:
  - kind: knob-route
    locking: reconstructed
    proving: reconstructed
    flasher: codegever T sound
    each:
      b-c: {
        title: {en: from b onto c, nl: van b op c}, source: sheet 5, from: b, to: c,
        knob: 69, side: L, normal: [28], conflicts: [c-b, f-c],
        signal: 2, clear: [w1A, c], released: sectie w1A}
      b-1: {
        title: {en: from b onto 1, nl: van b op 1}, source: sheet 5, from: b, to: 1,
        knob: 69, side: R, reversed: [28], conflicts: [1-b, d-1, 3-1, 4-1, 6-1],
        signal: 2, clear: [w1A, w1B, 1], released: sectie w1B}
      1-d: {
        title: {en: from 1 onto d, nl: van 1 op d}, source: sheet 6, from: 1, to: d,
        knob: 70, side: R, normal: [33], reversed: [29], conflicts: [d-1, e-d, f-d],
        signal: 6, clear: [w3A, w3B, w5A, d], released: sectie w5A}
      1-3: {
        title: {en: from 1 onto 3, nl: van 1 op 3}, source: sheet 6, from: 1, to: 3,
        knob: 71, side: R, selector: 72L, normal: [34], reversed: [29, 33], conflicts: [3-1, e-3, f-3],
        signal: 6, clear: [w3A, w3B, w5A, w5B, 3], also-clear: far-points-clear-for-3, released: sectie w5B}
      1-4: {
        title: {en: from 1 onto 4, nl: van 1 op 4}, source: sheet 6, from: 1, to: 4,
        knob: 71, side: R, selector: 72R, reversed: [29, 33, 34, 36], conflicts: [4-1, e-4, f-4],
        signal: 6, clear: [w3A, w3B, w5A, w5B, w11, 4], also-clear: far-points-clear-for-4, released: sectie w11}
      a-d: {
        title: {en: from a onto d, nl: van a op d}, source: sheet 7, from: a, to: d,
        knob: 70, side: L, normal: [29, 33], conflicts: [d-a, e-d, f-d],
        signal: 4, clear: [w3B, w5A, d], released: sectie w5A}
      a-3: {
        title: {en: from a onto 3, nl: van a op 3}, source: sheet 7, from: a, to: 3,
        knob: 71, side: L, selector: 72L, normal: [29, 34], reversed: [33], conflicts: [3-a, e-3, f-3],
        signal: 4, clear: [w3B, w5A, w5B, 3], also-clear: far-points-clear-for-3, released: sectie w5B}
      a-4: {
        title: {en: from a onto 4, nl: van a op 4}, source: sheet 7, from: a, to: 4,
        knob: 71, side: L, selector: 72R, normal: [29], reversed: [33, 34, 36], conflicts: [4-a, e-4, f-4],
        signal: 4, clear: [w3B, w5A, w5B, w11, 4], also-clear: far-points-clear-for-4, released: sectie w11}
      d-a: {
        title: {en: from d to a, nl: van d naar a}, source: sheet 8, from: d, to: a,
        knob: 76, side: L, selector: 79R, normal: [29, 33], conflicts: [a-d],
        signal: 26, clear: [w5A, w3B, a1], proves: a-outward, released: sectie w3B}
      3-a: {
        title: {en: from 3 to a, nl: van 3 naar a}, source: sheet 8, from: 3, to: a,
        knob: 76, side: L, selector: 77L, normal: [29, 34], reversed: [33], conflicts: [a-3],
        signal: 24, clear: [w5B, w5A, w3B, a1], proves: a-outward, released: sectie w3B}
      4-a: {
        title: {en: from 4 to a, nl: van 4 naar a}, source: sheet 8, from: 4, to: a,
        knob: 76, side: L, selector: 77R, normal: [29], reversed: [33, 34, 36], conflicts: [a-4],
        signal: 22, clear: [w11, w5B, w5A, w3B, a1], proves: a-outward, released: sectie w3B}
      6-a: {
        title: {en: from 6 to a, nl: van 6 naar a}, source: sheet 8, from: 6, to: a,
        knob: 76, side: L, selector: 78L, normal: [29, 36], reversed: [33, 34],
        signal: 20, clear: [w11, w5B, w5A, w3B, a1], proves: a-outward, released: sectie w3B}
      d-1: {
        title: {en: from d onto 1, nl: van d op 1}, source: sheet 9, from: d, to: 1,
        knob: 76, side: R, selector: 79R, normal: [33], reversed: [29], conflicts: [b-1, 1-d],
        signal: 26, clear: [w5A, w3B, w3A, 1], released: sectie w3A}
      3-1: {
        title: {en: from 3 onto 1, nl: van 3 op 1}, source: sheet 9, from: 3, to: 1,
        knob: 76, side: R, selector: 77L, normal: [34], reversed: [29, 33], conflicts: [b-1, 1-3],
        signal: 24, clear: [w5B, w5A, w3B, w3A, 1], released: sectie w3A}
      4-1: {
        title: {en: from 4 onto 1, nl: van 4 op 1}, source: sheet 9, from: 4, to: 1,
        knob: 76, side: R, selector: 77R, reversed: [29, 33, 34, 36], conflicts: [b-1, 1-4],
        signal: 22, clear: [w11, w5B, w5A, w3B, w3A, 1], released: sectie w3A}
      6-1: {
        title: {en: from 6 onto 1, nl: van 6 op 1}, source: sheet 9, from: 6, to: 1,
        knob: 76, side: R, selector: 78L, normal: [36], reversed: [29, 33, 34], conflicts: [b-1],
        signal: 20, clear: [w11, w5B, w5A, w3B, w3A, 1], released: sectie w3A}
      1-b: {
        title: {en: from 1 to b, nl: van 1 naar b}, source: sheet 10, from: 1, to: b,
        knob: 75, side: L, reversed: [80, 28], conflicts: [b-1],
        signal: 12, clear: [w1B, w1A], proves: block-b, released: sectie w1B}
      c-b: {
        title: {en: from c to b, nl: van c naar b}, source: sheet 10, from: c, to: b,
        knob: 75, side: R, normal: [28], reversed: [80], conflicts: [b-c],
        signal: 10, clear: [w1A], proves: block-b, released: sectie w1A}
      e-d: {
        title: {en: from e onto d, nl: van e op d}, source: sheet 11, from: e, to: d,
        knob: 23, side: L, selector: 20L, normal: [60, 61], conflicts: [d-e, 1-d, a-d],
        signal: 64, clear: [w33A, w31, d], released: sectie w31}
      e-3: {
        title: {en: from e onto 3, nl: van e op 3}, source: sheet 11, from: e, to: 3,
        knob: 23, side: L, selector: 20R, normal: [61], reversed: [60, 63], conflicts: [3-e, 1-3, a-3],
        signal: 64, released: sectie w31}
      e-4: {
        title: {en: from e onto 4, nl: van e op 4}, source: sheet 11, from: e, to: 4,
        knob: 23, side: L, selector: 21L, normal: [61, 63], reversed: [60], conflicts: [4-e, 1-4, a-4],
        signal: 64, released: sectie w31}
      f-c: {
        title: {en: from f onto c, nl: van f op c}, source: sheet 12, from: f, to: c,
        knob: 24, side: L, normal: [61], conflicts: [c-f, b-c],
        signal: 62, clear: [w33B, c], released: sectie w33B}
      f-d: {
        title: {en: from f onto d, nl: van f op d}, source: sheet 12, from: f, to: d,
        knob: 23, side: R, selector: 20L, normal: [60], reversed: [61], conflicts: [d-f, 1-d, a-d],
        signal: 62, clear: [w33B, w33A, w31, d], released: sectie w31}
      f-3: {
        title: {en: from f onto 3, nl: van f op 3}, source: sheet 12, from: f, to: 3,
        knob: 23, side: R, selector: 20R, reversed: [60, 61, 63], conflicts: [3-f, 1-3, a-3],
        signal: 62, released: sectie w31}
      f-4: {
        title: {en: from f onto 4, nl: van f op 4}, source: sheet 12, from: f, to: 4,
        knob: 23, side: R, selector: 21L, normal: [63], reversed: [60, 61], conflicts: [4-f, 1-4, a-4],
        signal: 62, released: sectie w31}
      c-f: {
        title: {en: from c to f, nl: van c naar f}, source: sheet 13, from: c, to: f,
        knob: 15, side: L, normal: [61], conflicts: [f-c],
        signal: 28, clear: [w33B, f1], proves: f-outward, released: sectie w33B}
      d-f: {
        title: {en: from d to f, nl: van d naar f}, source: sheet 13, from: d, to: f,
        knob: 16, side: L, selector: 17L, normal: [60], reversed: [61], conflicts: [f-d],
        signal: 46, clear: [w31, w33A, w33B, f1], proves: f-outward, released: sectie w33B}
      3-f: {
        title: {en: from 3 to f, nl: van 3 naar f}, source: sheet 13, from: 3, to: f,
        knob: 16, side: L, selector: 17R, reversed: [60, 61, 63], conflicts: [f-3],
        signal: 44, clear: [f1], proves: f-outward, replaced: las w29 west, released: sectie w33B}
      4-f: {
        title: {en: from 4 to f, nl: van 4 naar f}, source: sheet 13, from: 4, to: f,
        knob: 16, side: L, selector: 18L, normal: [63], reversed: [60, 61], conflicts: [f-4],
        signal: 42, clear: [f1], proves: f-outward, replaced: las w29 west, released: sectie w33B}
      d-e: {
        title: {en: from d to e, nl: van d naar e}, source: sheet 14, from: d, to: e,
        knob: 16, side: R, selector: 17L, normal: [60, 61], reversed: [1], conflicts: [e-d],
        signal: 46, clear: [w31, w33A], proves: block-e, released: sectie w33A}
      3-e: {
        title: {en: from 3 to e, nl: van 3 naar e}, source: sheet 14, from: 3, to: e,
        knob: 16, side: R, selector: 17R, normal: [61], reversed: [1, 60, 63], conflicts: [e-3],
        signal: 44, proves: block-e, replaced: las w29 west, released: sectie w33A}
      4-e: {
        title: {en: from 4 to e, nl: van 4 naar e}, source: sheet 14, from: 4, to: e,
        knob: 16, side: R, selector: 18L, normal: [61, 63], reversed: [1, 60], conflicts: [e-4],
        signal: 42, proves: block-e, replaced: las w29 west, released: sectie w33A}
