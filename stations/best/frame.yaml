# Post T. Knob numbers are field numbers, not point or signal numbers.
post: T

elements:
  stelknop 15: {label: slb. 3, purpose: barrier, group: Eindhoven, about: {en: barrier 3; reversed closes it, nl: slagboom 3; omgelegd is gesloten}}
  stelknop 16: {label: slb. 4, purpose: barrier, group: Eindhoven, about: {en: barrier 4; reversed closes it, nl: slagboom 4; omgelegd is gesloten}}
  sleutel 5: {label: Gr. 5/St 5, group: Boxtel, about: {en: hand points 5 and their derailer, nl: handwissel 5 en zijn stopontspoorblok}}
  sleutel 9: {label: Gr. 9/St 9, group: Eindhoven, about: {en: hand points 9 and their derailer, nl: handwissel 9 en zijn stopontspoorblok}}
  knop n-btl: {label: n. Btl, field: 3, group: Boxtel, about: {en: asks the keeper's consent for a departure to Boxtel, nl: vraagt de overwegwachter medewerking voor een vertrek naar Boxtel}}
  knop nood-v-btl: {label: Nood v. Btl, sealed: true, purpose: emergency, field: 1, group: Boxtel, about: {en: releases knob 1, nl: maakt knop 1 vrij}}
  knop nood-n-btl: {label: Nood n. Btl, sealed: true, purpose: emergency, field: 4, group: Boxtel, about: {en: releases knobs 3 and 4 and ends the keeper's consent, nl: maakt de knoppen 3 en 4 vrij en beëindigt de medewerking}}
  knop nood-n-ehv: {label: Nood n. Ehv, sealed: true, purpose: emergency, field: 11, group: Eindhoven, about: {en: releases knob 11, nl: maakt knop 11 vrij}}
  knop nood-v-ehv: {label: Nood v. Ehv, sealed: true, purpose: emergency, field: 12, group: Eindhoven, about: {en: releases knobs 12 and 13, nl: maakt de knoppen 12 en 13 vrij}}
  lampje akd-v-btl: {label: Akd tr v. Btl, colour: yellow, group: Boxtel, about: {en: a train is announced from Boxtel, nl: er is een trein van Boxtel aangekondigd}}
  lampje akd-v-ehv: {label: Akd tr v. Ehv, colour: yellow, group: Eindhoven, about: {en: a train is announced from Eindhoven, nl: er is een trein van Eindhoven aangekondigd}}
  schel akd: {label: Akd, about: {en: a train is announced, nl: er is een trein aangekondigd}}
  venstertje sein-2: {label: Sein 2, field: 1, group: Boxtel, about: &signal {en: "when white, the signal shows proceed", nl: "bij wit: het sein is veilig"}}
  venstertje sein-4-6-8: {label: Sein 4/6/8, field: 3, group: Boxtel, about: *signal}
  venstertje sein-12-14: {label: Sein 12/14, field: 11, group: Eindhoven, about: *signal}
  venstertje sein-16: {label: Sein 16, field: 12, group: Eindhoven, about: *signal}
  venstertje v-btl-op-sp-ii: {label: v. Btl op sp II, field: 1, group: Boxtel, about: &route {en: "when white, the signal is clear for this route", nl: "bij wit: het sein is veilig voor deze rijweg"}}
  venstertje v-btl-op-sp-3: {label: v. Btl op sp 3, field: 1, group: Boxtel, about: *route}
  venstertje n-btl-v-sp-i: {label: n. Btl v. sp I, field: 3, group: Boxtel, about: *route}
  venstertje n-btl-v-sp-ii: {label: n. Btl v. sp II, field: 3, group: Boxtel, about: *route}
  venstertje n-btl-v-sp-3: {label: n. Btl v. sp 3, field: 4, group: Boxtel, about: *route}
  venstertje n-ehv-v-sp-ii: {label: n. Ehv v. sp II, field: 11, group: Eindhoven, about: *route}
  venstertje n-ehv-v-sp-3: {label: n. Ehv v. sp 3, field: 11, group: Eindhoven, about: *route}
  venstertje v-ehv-op-sp-i: {label: v. Ehv op sp I, field: 12, group: Eindhoven, about: *route}
  venstertje v-ehv-op-sp-ii-3: {label: "v. Ehv op sp II, 3", field: 13, group: Eindhoven, about: *route}
  venstertje blok-n-btl: {label: Blok n. Btl, group: Boxtel, about: &block {en: "when white, the first block is clear", nl: "bij wit: het eerste blok is vrij"}}
  venstertje blok-n-ehv: {label: Blok n. Ehv, group: Eindhoven, about: *block}
  venstertje gr-5-st-5: {label: Gr. 5/St 5, group: Boxtel, about: &bolted {en: "when white, the hand points are bolted and the derailer is on", nl: "bij wit: het handwissel is gegrendeld en het stopontspoorblok ligt op"}}
  venstertje gr-9-st-9: {label: Gr. 9/St 9, group: Eindhoven, about: *bolted}
  venstertje medewerking-v-btl: {label: Medewerk. overw. post v. Btl, group: Boxtel, about: {en: "when white, the keeper consents to arrivals from Boxtel", nl: "bij wit: de overwegwachter werkt mee aan aankomst van Boxtel"}}
  venstertje medewerking-n-btl: {label: Medew. ov. post n. Btl, group: Boxtel, about: {en: "when white, the keeper consents to one departure to Boxtel", nl: "bij wit: de overwegwachter werkt mee aan één vertrek naar Boxtel"}}
  venstertje slb-1-en-2-gesl: {label: Slb 1 en 2 gesl., group: Boxtel, about: {en: "when white, the keeper's barriers are down", nl: "bij wit: de bomen van de overwegwachter zijn dicht"}}
  venstertje slb-3-en-4-gesl: {label: Slb 3 en 4 gesl., field: 15, group: Eindhoven, about: {en: "when white, both barriers are down", nl: "bij wit: beide bomen zijn dicht"}}
  venstertje slb-3-en-4-geop: {label: Slb 3 en 4 geop., field: 16, group: Eindhoven, about: {en: "when red, both barriers are up", nl: "bij rood: beide bomen zijn open"}}

shows:
  lampje akd-v-btl lit: sectie P440 occupied
  lampje akd-v-ehv lit: sectie 860 occupied
  schel akd ringing: any lampje akd-v-btl,akd-v-ehv lit
  venstertje sein-2 white: sein 2 proceed
  venstertje sein-4-6-8 white: any sein 4,6,8 proceed
  venstertje sein-12-14 white: any sein 12,14 proceed
  venstertje sein-16 white: sein 16 proceed
  venstertje blok-n-btl white: sectie n-btl clear
  venstertje blok-n-ehv white: sectie n-ehv clear
  venstertje gr-5-st-5 white: sleutel 5 in
  venstertje gr-9-st-9 white: sleutel 9 in
  venstertje medewerking-v-btl white: consent-from-btl
  venstertje medewerking-n-btl white: consent-to-btl
  venstertje slb-1-en-2-gesl white: overweg 48.677 closed
  venstertje slb-3-en-4-gesl white: overweg 49.400 closed
  venstertje slb-3-en-4-geop red: overweg 49.400 open

apparatus:
  - kind: point-knob
    each:
      6: {label: wl. 1A/B, sections: [w1A, w1B], group: Boxtel, about: {en: points 1A and 1B, nl: wissels 1A en 1B}}
      7: {label: wl. 3A/B, sections: [w3A, w3B], group: Boxtel, about: {en: points 3A and 3B, nl: wissels 3A en 3B}}
      8: {label: wl. 11A/B, sections: [w11A, w11B], group: Eindhoven, about: {en: points 11A and 11B, nl: wissels 11A en 11B}}
      9: {label: wl. 13A/B, sections: [w13A, w13B], group: Eindhoven, about: {en: points 13A and 13B, nl: wissels 13A en 13B}}

  - kind: signal-knob
    positions: [normal, L45, L90, R45, R90]
    each:
      1: {label: "Btl › II | 3", nood: nood-v-btl, group: Boxtel, about: {en: "from Boxtel: L onto II, R onto 3", nl: "van Boxtel: L op II, R op 3"}}
      3: {label: "I | II › Btl", nood: nood-n-btl, group: Boxtel, about: {en: "to Boxtel: L from I, R from II", nl: "naar Boxtel: L van I, R van II"}}
      4: {label: 3 › Btl, nood: nood-n-btl, group: Boxtel, positions: [normal, 45, 90], about: {en: to Boxtel from 3, nl: naar Boxtel van 3}}
      11: {label: "II | 3 › Ehv", nood: nood-n-ehv, group: Eindhoven, about: {en: "to Eindhoven: L from II, R from 3", nl: "naar Eindhoven: L van II, R van 3"}}
      12: {label: "Ehv › I | II", nood: nood-v-ehv, group: Eindhoven, about: {en: "from Eindhoven: L onto I, R onto II", nl: "van Eindhoven: L op I, R op II"}}
      13: {label: Ehv › 3, nood: nood-v-ehv, group: Eindhoven, positions: [normal, 45, 90], about: {en: from Eindhoven onto 3, nl: van Eindhoven op 3}}

  # `proves` is ours. Barriers that have stuck closed show as closed while their control is already
  # at open. They would rise in front of a signalled train as soon as they came free.
  - kind: knob-route
    proving: reconstructed
    only-at-proceed: true
    each:
      btl-ii: {
        title: {en: from Boxtel onto II, nl: van Boxtel op II}, source: sheet 4, from: Btl, to: II,
        knob: 1, side: L, normal: [1R, 3R, 4, 6, 7, 11R, 12R], reversed: [15, 16], signal: 2,
        white: [medewerking-v-btl, slb-1-en-2-gesl, slb-3-en-4-gesl],
        proves: &keeper Ovw bomen 1-2 closed,
        released: wissel 3A, window: v-btl-op-sp-ii}
      btl-3: {
        title: {en: from Boxtel onto 3, nl: van Boxtel op 3}, source: sheet 4, from: Btl, to: 3,
        knob: 1, side: R, normal: [1L, 3R, 4, 6, 11, 12R, 13], reversed: [7, 8, 15, 16], signal: 2,
        white: [gr-5-st-5, gr-9-st-9, medewerking-v-btl, slb-1-en-2-gesl, slb-3-en-4-gesl],
        proves: *keeper,
        released: wissel 3B, window: v-btl-op-sp-3}
      i-btl: {
        title: {en: from I to Boxtel, nl: van I naar Boxtel}, source: sheet 5, from: I, to: Btl,
        knob: 3, side: L, normal: [3R, 4, 6, 12R, 13], signal: 8,
        white: [blok-n-btl, medewerking-n-btl, slb-1-en-2-gesl],
        proves: *keeper,
        released: las voorbij-1A west, window: n-btl-v-sp-i}
      ii-btl: {
        title: {en: from II to Boxtel, nl: van II naar Boxtel}, source: sheet 5, from: II, to: Btl,
        knob: 3, side: R, normal: [1, 3L, 4, 7, 12, 13], reversed: [6], signal: 4,
        white: [blok-n-btl, medewerking-n-btl, slb-1-en-2-gesl],
        proves: *keeper,
        released: las voorbij-1A west, window: n-btl-v-sp-ii}
      3-btl: {
        title: {en: from 3 to Boxtel, nl: van 3 naar Boxtel}, source: sheet 5, from: 3, to: Btl,
        knob: 4, normal: [1, 3, 12, 13], reversed: [6, 7], signal: 6,
        white: [gr-5-st-5, blok-n-btl, medewerking-n-btl, slb-1-en-2-gesl],
        proves: *keeper,
        released: las voorbij-1A west, window: n-btl-v-sp-3}
      ehv-i: {
        title: {en: from Eindhoven onto I, nl: van Eindhoven op I}, source: sheet 6, from: Ehv, to: I,
        knob: 12, side: L, normal: [3R, 4, 9, 12R, 13], reversed: [15, 16], signal: 16,
        white: [slb-3-en-4-gesl],
        released: wissel 13B, window: v-ehv-op-sp-i}
      ehv-ii: {
        title: {en: from Eindhoven onto II, nl: van Eindhoven op II}, source: sheet 6, from: Ehv, to: II,
        knob: 12, side: R, normal: [1, 3, 4, 8, 11, 12L, 13], reversed: [9, 15, 16], signal: 16,
        white: [slb-3-en-4-gesl],
        released: wissel 11B, window: v-ehv-op-sp-ii-3}
      ehv-3: {
        title: {en: from Eindhoven onto 3, nl: van Eindhoven op 3}, source: sheet 6, from: Ehv, to: 3,
        knob: 13, normal: [1R, 3, 4, 11, 12], reversed: [8, 9, 15, 16], signal: 16,
        white: [gr-9-st-9, slb-3-en-4-gesl],
        released: wissel 11A, window: v-ehv-op-sp-ii-3}
      ii-ehv: {
        title: {en: from II to Eindhoven, nl: van II naar Eindhoven}, source: sheet 7, from: II, to: Ehv,
        knob: 11, side: L, normal: [1R, 8, 9, 11R, 12R, 13], reversed: [15, 16], signal: 12,
        white: [blok-n-ehv, slb-3-en-4-gesl],
        released: las voorbij-13A east, window: n-ehv-v-sp-ii}
      3-ehv: {
        title: {en: from 3 to Eindhoven, nl: van 3 naar Eindhoven}, source: sheet 7, from: 3, to: Ehv,
        knob: 11, side: R, normal: [1, 9, 11L, 12R, 13], reversed: [8, 15, 16], signal: 14,
        white: [gr-9-st-9, blok-n-ehv, slb-3-en-4-gesl],
        released: las voorbij-13A east, window: n-ehv-v-sp-3}

# A route can be set while a key is out; its signal just will not clear. A lock would forbid that too,
# so these are rules.
rules:
  - when: set sleutel 5 out
    held-by: any route btl-3,3-btl set
    because: &key {en: a route over these hand points is set, nl: er is een rijweg over dit handwissel ingesteld}
  - when: set sleutel 9 out
    held-by: any route btl-3,ehv-3,3-ehv set
    because: *key
