# Post T's knobs. Knob numbers are not point numbers: knob 29 works points 3A and 3B.
post: T
codegevers: [T]

elements:
  knop nood-69: {label: Nood 69, sealed: true, purpose: emergency, field: 69, group: Gouda, about: {en: releases knob 69, nl: maakt knop 69 vrij}}
  knop nood-70: {label: Nood 70, sealed: true, purpose: emergency, field: 70, group: Gouda, about: {en: releases knob 70, nl: maakt knop 70 vrij}}
  knop nood-74: {label: Nood 74, sealed: true, purpose: emergency, field: 74, group: Gouda, about: {en: releases knob 71, nl: maakt knop 71 vrij}}
  knop nood-75: {label: Nood 75, sealed: true, purpose: emergency, field: 75, group: Gouda, about: {en: releases knob 75, nl: maakt knop 75 vrij}}
  knop nood-76: {label: Nood 76, sealed: true, purpose: emergency, field: 76, group: Gouda, about: {en: releases knob 76, nl: maakt knop 76 vrij}}
  knop nood-15: {label: Nood 15, sealed: true, purpose: emergency, field: 15, group: Rotterdam, about: {en: releases knob 15, nl: maakt knop 15 vrij}}
  knop nood-19: {label: Nood 19, sealed: true, purpose: emergency, field: 19, group: Rotterdam, about: {en: releases knob 16, nl: maakt knop 16 vrij}}
  knop nood-23: {label: Nood 23, sealed: true, purpose: emergency, field: 23, group: Rotterdam, about: {en: releases knob 23, nl: maakt knop 23 vrij}}
  knop nood-24: {label: Nood 24, sealed: true, purpose: emergency, field: 24, group: Rotterdam, about: {en: releases knob 24, nl: maakt knop 24 vrij}}
  knop op-zicht: {purpose: hold, label: rijden op zicht, about: {en: hold it while turning to 90 for the aspect on sight, nl: ingedrukt houden bij het draaien naar 90 geeft rijden op zicht}}
  schakelaar s10-12: {label: S10/12, sealed: true, purpose: emergency, field: 75, group: Gouda, about: {en: 10 or 12 on sight although line b shows occupied, nl: 10 of 12 op zicht hoewel spoor b bezet toont}}
  schakelaar verlichting-seinen: {label: verlichting seinen, about: {en: reversed dims the signals, nl: omgelegd dimt de seinen}}
  schakelaar verlichting-tableau: {label: verlichting tableau, about: {en: reversed dims the tableau, nl: omgelegd dimt het tableau}}
  lampje codegever: {label: Codegever, colour: red, about: {en: the flasher's supply has failed, nl: de voeding van de codegever is gestoord}}
  schel rijweg: {about: {en: a released route awaits its knob, nl: een vrijgekomen rijweg wacht op zijn knop}}
  venstertje sein-2: {label: sein 2, field: 69, group: Gouda, about: &signal {en: "when red, at stop", nl: "bij rood: op stop"}}
  venstertje sein-4: {label: sein 4, field: 70, group: Gouda, about: *signal}
  venstertje sein-6: {label: sein 6, field: 71, group: Gouda, about: *signal}
  venstertje sein-10: {label: sein 10, field: 75, group: Gouda, about: *signal}
  venstertje sein-12: {label: sein 12, field: 75, group: Gouda, about: *signal}
  venstertje sein-20-22-24: {label: "sein 20, 22 of 24", field: 77, group: Gouda, about: *signal}
  venstertje sein-26: {label: sein 26, field: 79, group: Gouda, about: *signal}
  venstertje sein-28: {label: sein 28, field: 15, group: Rotterdam, about: *signal}
  venstertje sein-46: {label: sein 46, field: 17, group: Rotterdam, about: *signal}
  venstertje sein-42-44: {label: sein 42/44, field: 18, group: Rotterdam, about: *signal}
  venstertje sein-62: {label: sein 62, field: 24, group: Rotterdam, about: *signal}
  venstertje sein-64: {label: sein 64, field: 23, group: Rotterdam, about: *signal}

shows:
  sein 4v proceed: sein 4 proceed
  lampje codegever lit: codegever T faulty
  venstertje sein-2 red: sein 2 stop
  venstertje sein-4 red: sein 4 stop
  venstertje sein-6 red: sein 6 stop
  venstertje sein-10 red: sein 10 stop
  venstertje sein-12 red: sein 12 stop
  venstertje sein-20-22-24 red: sein 20,22,24 stop
  venstertje sein-26 red: sein 26 stop
  venstertje sein-28 red: sein 28 stop
  venstertje sein-42-44 red: sein 42,44 stop
  venstertje sein-46 red: sein 46 stop
  venstertje sein-62 red: sein 62 stop
  venstertje sein-64 red: sein 64 stop

apparatus:
  - kind: point-knob
    each:
      28: {label: wl. 1A/B, sections: [w1A, w1B], group: Gouda, about: {en: points 1A and 1B, nl: wissels 1A en 1B}}
      29: {label: wl. 3A/B, sections: [w3A, w3B], group: Gouda, about: {en: points 3A and 3B, nl: wissels 3A en 3B}}
      33: {label: wl. 5A/B, sections: [w5A, w5B], group: Gouda, about: {en: points 5A and 5B, nl: wissels 5A en 5B}}
      34: {label: wl. 7, sections: [w5B], group: Gouda, about: {en: points 7, nl: wissel 7}}
      36: {label: wl. 11, sections: [w11], group: Gouda, about: {en: points 11, nl: wissel 11}}
      60: {label: wl. 31A/B, sections: [w31], group: Rotterdam, about: {en: points 31A and 31B, nl: wissels 31A en 31B}}
      61: {label: wl. 33A/B, sections: [w33A, w33B], group: Rotterdam, about: {en: points 33A and 33B, nl: wissels 33A en 33B}}
      63: {label: wl. 29, sections: [w29], group: Rotterdam, about: {en: points 29, nl: wissel 29}}

  - kind: signal-knob
    positions: [normal, L45, L90, R45, R90]
    on-sight: knop op-zicht held
    bell: rijweg
    each:
      69: {label: "b › c | 1", nood: nood-69, group: Gouda, about: {en: "from b: L onto c, R onto 1", nl: "van b: L op c, R op 1"}}
      70: {label: "a | 1 › d", nood: nood-70, group: Gouda, about: {en: "onto d: L from a, R from 1", nl: "op d: L van a, R van 1"}}
      71: {label: "a | 1 › 3, 4", nood: nood-74, group: Gouda, about: {en: "onto 3 or 4: L from a, R from 1", nl: "op 3 of 4: L van a, R van 1"}}
      75: {label: "1 | c › b", nood: nood-75, group: Gouda, on-sight: knop op-zicht held or schakelaar s10-12 reversed, about: {en: "to b: L from 1, R from c", nl: "naar b: L van 1, R van c"}}
      76: {label: "› a | 1", nood: nood-76, group: Gouda, about: {en: "from d, 3, 4 or 6: L to a, R onto 1", nl: "van d, 3, 4 of 6: L naar a, R op 1"}}
      15: {label: c › f, nood: nood-15, group: Rotterdam, positions: [normal, L45, L90], about: {en: from c to f, nl: van c naar f}}
      16: {label: "› f | e", nood: nood-19, group: Rotterdam, about: {en: "from d, 3 or 4: L to f, R to e", nl: "van d, 3 of 4: L naar f, R naar e"}}
      23: {label: "e | f ›", nood: nood-23, group: Rotterdam, about: {en: "onto d, 3 or 4: L from e, R from f", nl: "op d, 3 of 4: L van e, R van f"}}
      24: {label: f › c, nood: nood-24, group: Rotterdam, positions: [normal, L45, L90], about: {en: from f onto c, nl: van f op c}}

  - kind: selector
    each:
      72: {label: "› 3 | 4", knob: 71, positions: [normal, L, R], group: Gouda, about: {en: "L onto 3, R onto 4", nl: "L op 3, R op 4"}}
      77: {label: "3 | 4 ›", knob: 76, others: [78, 79], positions: [normal, L, R], group: Gouda, about: {en: "L from 3, R from 4", nl: "L van 3, R van 4"}}
      78: {label: 6 ›, knob: 76, others: [77, 79], positions: [normal, L], group: Gouda, about: {en: from 6, nl: van 6}}
      79: {label: d ›, knob: 76, others: [77, 78], positions: [normal, R], group: Gouda, about: {en: from d, nl: van d}}
      17: {label: "d | 3 ›", knob: 16, others: [18], positions: [normal, L, R], group: Rotterdam, about: {en: "L from d, R from 3", nl: "L van d, R van 3"}}
      18: {label: 4 ›, knob: 16, others: [17], positions: [normal, L], group: Rotterdam, about: {en: from 4, nl: van 4}}
      20: {label: "› d | 3", knob: 23, others: [21], positions: [normal, L, R], group: Rotterdam, about: {en: "L onto d, R onto 3", nl: "L op d, R op 3"}}
      21: {label: › 4, knob: 23, others: [20], positions: [normal, L], group: Rotterdam, about: {en: onto 4, nl: op 4}}
