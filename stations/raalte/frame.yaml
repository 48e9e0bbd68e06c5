# Post T's frame. The regulation has no locking table: the handels, keys and bars are reconstructed.
post: T

elements:
  handel A1-3: {label: A1-3/Av, purpose: signal, field: 1, group: Heino, about: {en: entry from Heino with its distant, nl: inrijsein van Heino met zijn voorsein}}
  handel B1-2: {label: n. Hno, purpose: signal, field: 2, group: Heino, about: {en: exit to Heino from I and II, nl: uitrijsein naar Heino van I en II}}
  handel B3: {label: n. Hno, purpose: signal, field: 3, group: Heino, about: {en: exit to Heino from 3, nl: uitrijsein naar Heino van 3}}
  handel 1: {label: wissel, purpose: points, field: 4, group: Heino, about: {en: "points 1: normal for I", nl: "wissel 1: normaal voor I"}}
  handel 2: {label: wissel, purpose: points, field: 5, group: Heino, about: {en: "points 2: normal for II, reversed for 3", nl: "wissel 2: normaal voor II, omgelegd voor 3"}}
  handel 8: {label: wissel, purpose: points, field: 6, group: Nijverdal, about: {en: "points 8: normal for II, reversed for 3", nl: "wissel 8: normaal voor II, omgelegd voor 3"}}
  handel 8L: {label: grendel, purpose: bolt, field: 7, group: Nijverdal, about: {en: bolts points 8 normal, nl: grendelt wissel 8 normaal}}
  handel 8R: {label: grendel, purpose: bolt, field: 8, group: Nijverdal, about: {en: bolts points 8 reversed, nl: grendelt wissel 8 omgelegd}}
  handel 9: {label: wissel, purpose: points, field: 9, group: Nijverdal, about: {en: "points 9: normal for I", nl: "wissel 9: normaal voor I"}}
  handel 9L: {label: grendel, purpose: bolt, field: 10, group: Nijverdal, about: {en: bolts points 9 normal, nl: grendelt wissel 9 normaal}}
  handel 9R: {label: grendel, purpose: bolt, field: 11, group: Nijverdal, about: {en: bolts points 9 reversed, nl: grendelt wissel 9 omgelegd}}
  handel C1-2: {label: n. Nvd, purpose: signal, field: 12, group: Nijverdal, about: {en: exit to Nijverdal from I and II, nl: uitrijsein naar Nijverdal van I en II}}
  handel C3: {label: n. Nvd, purpose: signal, field: 13, group: Nijverdal, about: {en: exit to Nijverdal from 3, nl: uitrijsein naar Nijverdal van 3}}
  krukje 5: {label: "Nvd › I | II", positions: [normal, L, R], purpose: route, group: Nijverdal, about: {en: "from Nijverdal: L onto I, R onto II", nl: "van Nijverdal: L op I, R op II"}}
  krukje 6: {label: Nvd › 3, purpose: route, group: Nijverdal, about: {en: from Nijverdal onto 3, nl: van Nijverdal op 3}}
  krukje 7: {label: D1-3/Dv, purpose: signal, group: Nijverdal, about: {en: signals D1-3 and Dv, nl: de seinen D1-3 en Dv}}
  krukje 8: {label: "I | II › Nvd", positions: [normal, L, R], purpose: route, group: Nijverdal, about: {en: "to Nijverdal: L from I, R from II", nl: "naar Nijverdal: L van I, R van II"}}
  krukje 9: {label: 3 › Nvd, purpose: route, group: Nijverdal, about: {en: to Nijverdal from 3, nl: naar Nijverdal van 3}}
  krukje 17: {label: "I | II › Hno", positions: [normal, L, R], purpose: route, group: Heino, about: {en: "to Heino: L from I, R from II", nl: "naar Heino: L van I, R van II"}}
  krukje 18: {label: 3 › Hno, purpose: route, group: Heino, about: {en: to Heino from 3, nl: naar Heino van 3}}
  krukje 19: {label: wisselstr., rest: reversed, group: Heino, about: {en: route lock of the Heino side; it rests reversed, nl: wisselstraatvastlegging zijde Heino; ligt in rust om}}
  krukje 20: {label: Hno › I, purpose: route, group: Heino, about: {en: from Heino onto I, nl: van Heino op I}}
  krukje 21: {label: "Hno › II | 3", positions: [normal, L, R], purpose: route, group: Heino, about: {en: "from Heino: L onto II, R onto 3", nl: "van Heino: L op II, R op 3"}}
  sleutel H7: {label: H.7/St7, about: {en: hand points 7 and their derailer, nl: handwissel 7 en zijn stopontspoorblok}}
  sleutel HBr: {label: H.Br., about: {en: the bridge lock, nl: de bruggrendel}}
  bomen 18.246: {group: Nijverdal, about: Lemelerveldscheweg}
  bomen 18.382: {group: Nijverdal, about: {en: the crossing beyond points 9, nl: de overweg voorbij wissel 9}}
  knop ovb-gesloten: {purpose: hold, label: ovb gesloten, group: Nijverdal, about: {en: hold it while setting a route on the Nijverdal side, nl: ingedrukt houden bij het instellen van een rijweg zijde Nijverdal}}
  lampje sperm: {label: sperm., group: Nijverdal, about: {en: the lock magnet is lifted, nl: de spermagneet is aangetrokken}}
  knop tr-v-hno: {label: Tr. v. Hno, group: Heino, about: {en: declares the train from Heino in, nl: verklaart de trein van Heino binnen}}
  venstertje d1-3-dv: {label: D1-3/Dv, field: 7, group: Nijverdal, about: {en: "when white, the entry signal is clear", nl: "bij wit: het inrijsein is veilig"}}

conditions:
  barriers-proved: overweg 18.246,18.382 closed and knop ovb-gesloten held

shows:
  sein Av proceed: sein A1-3 proceed
  sein Dv proceed: sein D1-3 proceed
  venstertje d1-3-dv white: sein D1-3 proceed
  lampje sperm lit: barriers-proved

apparatus:
  - kind: lever-signal
    each:
      A1-3: {control: handel A1-3}
      B1-2: {control: handel B1-2}
      B3: {control: handel B3}
      C1-2: {control: handel C1-2}
      C3: {control: handel C3}
      D1-3: {control: krukje 7}

  # Only one route can be set at each end. An arrival also bars every route at the far end, except the
  # departure that lets the same train run through on track I.
  - kind: lever-route
    control: krukje
    locking: reconstructed
    each:
      from-hno-I: {
        title: {en: from Heino onto I, nl: van Heino op I}, source: art. 4, from: Hno, to: I,
        number: 20, normal: [1], keys: [HBr], bars: [5, 6, 8R, 9, 17, 18, 21],
        unlocks: handel A1-3, signal: A1-3}
      from-hno-II: {
        title: {en: from Heino onto II, nl: van Heino op II}, source: art. 4, from: Hno, to: II,
        number: 21L, normal: [2], reversed: [1], keys: [HBr], bars: [5, 6, 8, 9, 17, 18, 20],
        unlocks: handel A1-3, signal: A1-3}
      from-hno-3: {
        title: {en: from Heino onto 3, nl: van Heino op 3}, source: art. 4, from: Hno, to: 3,
        number: 21R, reversed: [1, 2], keys: [HBr, H7], bars: [5, 6, 8, 9, 17, 18, 20],
        unlocks: handel A1-3, signal: A1-3}
      to-hno-I: {
        title: {en: from I to Heino, nl: van I naar Heino}, source: art. 7, from: I, to: Hno,
        number: 17L, normal: [1], keys: [HBr], bars: [5R, 6, 18, 20, 21],
        unlocks: handel B1-2, signal: B1-2}
      to-hno-II: {
        title: {en: from II to Heino, nl: van II naar Heino}, source: art. 7, from: II, to: Hno,
        number: 17R, normal: [2], reversed: [1], keys: [HBr], bars: [5, 6, 18, 20, 21],
        unlocks: handel B1-2, signal: B1-2}
      to-hno-3: {
        title: {en: from 3 to Heino, nl: van 3 naar Heino}, source: art. 7, from: 3, to: Hno,
        number: 18, reversed: [1, 2], keys: [HBr, H7], bars: [5, 6, 17, 20, 21],
        unlocks: handel B3, signal: B3}

  - kind: lever-route
    control: krukje
    locking: reconstructed
    holds: bomen 18.246,18.382 closed
    each:
      from-nvd-I: {
        title: {en: from Nijverdal onto I, nl: van Nijverdal op I}, source: art. 6, from: Nvd, to: I,
        number: 5L, normal: [9], reversed: [9L], bars: [6, 8, 9, 17R, 18, 20, 21],
        unlocks: krukje 7, signal: D1-3}
      from-nvd-II: {
        title: {en: from Nijverdal onto II, nl: van Nijverdal op II}, source: art. 6, from: Nvd, to: II,
        number: 5R, normal: [8], reversed: [9, 9R, 8L], bars: [6, 8, 9, 17, 18, 20, 21],
        unlocks: krukje 7, signal: D1-3}
      from-nvd-3: {
        title: {en: from Nijverdal onto 3, nl: van Nijverdal op 3}, source: art. 6, from: Nvd, to: 3,
        number: 6, reversed: [9, 8, 9R, 8R], keys: [H7], bars: [5, 8, 9, 17, 18, 20, 21],
        unlocks: krukje 7, signal: D1-3}
      to-nvd-I: {
        title: {en: from I to Nijverdal, nl: van I naar Nijverdal}, source: art. 5, from: I, to: Nvd,
        number: 8L, normal: [9], bars: [5, 6, 9, 21],
        unlocks: handel C1-2, signal: C1-2}
      to-nvd-II: {
        title: {en: from II to Nijverdal, nl: van II naar Nijverdal}, source: art. 5, from: II, to: Nvd,
        number: 8R, normal: [8], reversed: [9], bars: [5, 6, 9, 20, 21],
        unlocks: handel C1-2, signal: C1-2}
      to-nvd-3: {
        title: {en: from 3 to Nijverdal, nl: van 3 naar Nijverdal}, source: art. 5, from: 3, to: Nvd,
        number: 9, reversed: [9, 8], keys: [H7], bars: [5, 6, 8, 20, 21],
        unlocks: handel C3, signal: C3}

locks:
  - {while: handel 8L reversed, holds: handel 8 normal, because: &bolt {en: each bolt fits one lie of its points, nl: elke grendel past op één stand van zijn wissel}, source: reconstructed}
  - {while: handel 8R reversed, holds: handel 8 reversed, because: *bolt, source: reconstructed}
  - {while: handel 9L reversed, holds: handel 9 normal, because: *bolt, source: reconstructed}
  - {while: handel 9R reversed, holds: handel 9 reversed, because: *bolt, source: reconstructed}

rules:
  # What a krukje needs only at the moment when it goes over.
  - when: set krukje 17,18 reversed
    needs: venster 17 free
    because: {en: Heino has not released the block, nl: Heino heeft niet ontblokt}
    source: art. 7
  - when: set krukje 8,9 reversed
    needs: venster 9 free
    because: {en: Nijverdal has not released the block, nl: Nijverdal heeft niet ontblokt}
    source: art. 5
  - when: set krukje 5,6,8,9 reversed
    needs: barriers-proved
    because:
      en: the lock magnet lifts only while both crossings are closed and the button is kept down
      nl: de spermagneet trekt alleen aan zolang beide overwegen dicht zijn en de knop ingedrukt blijft
    source: art. 5, 6
  - when: set krukje 17,18,20,21 reversed
    needs: krukje 19 reversed and venster 19 blocked
    because: {en: the route lock must be ready to hold the route, nl: de wisselstraatvastlegging moet gereed zijn}
    source: reconstructed

  # The route lock of the Heino side.
  - when: set krukje 17,18,20,21 normal
    held-by: krukje 19 reversed
    because: {en: route lock of the Heino side, nl: wisselstraatvastlegging zijde Heino}
    source: reconstructed
  - when: set krukje 19 normal
    needs: venster 19 free
    because:
      en: "a departing train frees it; behind an arrival, button “Tr. v. Hno” does"
      nl: "een vertrekkende trein maakt het vrij; na een aankomst doet knop “Tr. v. Hno” dat"
    source: art. 4, 7
  - when: set krukje 19 reversed
    needs: krukje 17,18,20,21 normal
    because: {en: the route goes back first, nl: eerst moet de rijweg terug}
    source: reconstructed
  - {when: tail las voorbij-1 west, if: "any krukje 17,18 reversed", do: free venster 19}
  - {when: press knop tr-v-hno, if: "any krukje 20,21 reversed", do: free venster 19}
