# Post T's frame. Handel numbers are not point numbers: handel 20 is a grendel.
post: T

elements:
  handel A1: {label: A1/Av/(D1v), purpose: signal, field: 1, group: Groenekan, about: {en: entry from Groenekan onto I, nl: inrijsein van Groenekan op I}}
  handel B2: {label: B2/(Bv)/(Cv), purpose: signal, field: 2, group: Groenekan, about: {en: exit from II to Groenekan, nl: uitrijsein van II naar Groenekan}}
  handel 1: {label: wl. 1A/B, purpose: points, field: 3, group: Groenekan, about: {en: points 1A and 1B, nl: wissels 1A en 1B}}
  handel 2: {label: wl. 2, purpose: points, field: 4, group: Groenekan, about: {en: points 2, nl: wissel 2}}
  handel 3: {label: wl. 3A/B, purpose: points, field: 5, group: Groenekan, about: {en: points 3A and 3B, nl: wissels 3A en 3B}}
  handel 13: {label: wl. 17/18, purpose: points, field: 6, group: Den Dolder, about: {en: points 17 and 18, nl: wissels 17 en 18}}
  handel 14: {label: wl. 20/21, purpose: points, field: 7, group: Den Dolder, about: {en: points 20 and 21, nl: wissels 20 en 21}}
  handel 15: {label: wl. 22/23, purpose: points, field: 8, group: Den Dolder, about: {en: points 22 and 23, nl: wissels 22 en 23}}
  handel 16: {label: gr. 21/23, purpose: bolt, field: 9, group: Den Dolder, about: {en: bolts points 21 and 23, nl: grendelt de wissels 21 en 23}}
  handel 20: {label: gr. 17/18/22, purpose: bolt, field: 10, group: Den Dolder, about: {en: "bolts points 17, 18 and 22", nl: "grendelt de wissels 17, 18 en 22"}}
  handel D1H: {label: D1H/(D1v), purpose: signal, field: 11, group: Den Dolder, about: {en: exit from I over the main track, nl: uitrijsein van I over het hoofdspoor}}
  handel D1G: {label: D1G/(D1v), purpose: signal, field: 12, group: Den Dolder, about: {en: exit from I over the middle track, nl: uitrijsein van I over het middenspoor}}
  handel D4H: {purpose: signal, field: 13, group: Den Dolder, about: {en: exit from 4 over the main track, nl: uitrijsein van 4 over het hoofdspoor}}
  handel D4G: {purpose: signal, field: 14, group: Den Dolder, about: {en: exit from 4 over the middle track, nl: uitrijsein van 4 over het middenspoor}}
  handel E: {label: E/Ev/(BvH), purpose: signal, field: 15, group: Den Dolder, about: {en: entry from the main track onto II, nl: inrijsein van het hoofdspoor op II}}
  handel F24: {label: "F2,4/Fv/(BvG)", purpose: signal, field: 16, group: Den Dolder, about: {en: entry from the middle track onto II or 4, nl: inrijsein van het middenspoor op II of 4}}
  krukje 1: {label: sein C, purpose: signal, group: Groenekan, about: {en: block signal C, nl: bloksein C}}
  krukje 4: {label: II › Gro, purpose: route, group: Groenekan, about: {en: from II to Groenekan, nl: van II naar Groenekan}}
  krukje 5: {label: H.sp › II, purpose: route, group: Den Dolder, about: {en: from the main track onto II, nl: van het hoofdspoor op II}}
  krukje 6: {label: Gro › I, purpose: route, group: Groenekan, about: {en: from Groenekan onto I, nl: van Groenekan op I}}
  krukje 7: {label: I › H.sp, purpose: route, group: Den Dolder, about: {en: from I to the main track, nl: van I naar het hoofdspoor}}
  krukje 8: {label: wisselstr., group: Den Dolder, about: {en: lets a departure route to Den Dolder be restored, nl: maakt een uitrijweg naar Den Dolder vrij}}
  krukje 9: {label: "I › M.sp | 4 › H.sp", positions: [normal, L, R], purpose: route, group: Den Dolder, about: {en: "L: from I to the middle track; R: from 4 to the main track", nl: "L: van I naar het middenspoor; R: van 4 naar het hoofdspoor"}}
  krukje 10: {label: 4 › M.sp, purpose: route, group: Den Dolder, about: {en: from 4 to the middle track, nl: van 4 naar het middenspoor}}
  krukje 11: {label: M.sp › II, purpose: route, group: Den Dolder, about: {en: from the middle track onto II, nl: van het middenspoor op II}}
  krukje 12: {label: M.sp › 4, purpose: route, group: Den Dolder, about: {en: from the middle track onto 4, nl: van het middenspoor op 4}}
  venstertje av-d1v: {label: Av/D1v, field: 6, group: Groenekan, about: &repeater {en: "when red, these signals are at stop or caution", nl: "bij rood: deze seinen staan op stop of langzaam"}}
  venstertje ev-bvh: {label: Ev/BvH, field: 5, group: Den Dolder, about: *repeater}
  venstertje fv-bvg: {label: Fv/BvG, field: 12, group: Den Dolder, about: *repeater}
  venstertje c: {label: C, field: 1, group: Groenekan, about: *repeater}
  venstertje cv: {label: Cv, field: 4, group: Groenekan, about: *repeater}
  venstertje n-ut: {label: n.Ut, field: 3, group: Groenekan, about: {en: "red, with B2 clear: the track before C is empty", nl: "rood, bij veilig B2: het spoor voor C is vrij"}}
  venstertje sp-II: {label: sp II, group: Den Dolder, about: {en: "when red, track II is occupied", nl: "bij rood: spoor II is bezet"}}
  knop van-dld-h-sp-op-sp-II: {purpose: hold, label: van Dld H.sp op sp II, field: 5, group: Den Dolder, about: {en: hold it while reversing crank 5, nl: ingedrukt houden bij het omleggen van krukje 5}}
  knop van-dld-midd-sp-op-sp-II: {purpose: hold, label: Van Dld Midd.sp op sp II, field: 11, group: Den Dolder, about: {en: hold it while reversing crank 11, nl: ingedrukt houden bij het omleggen van krukje 11}}
  lampje contr-lamp-sperm-5: {label: Contr.lamp sperm.5, field: 5, group: Den Dolder, about: &magnet {en: track II is clear and the lock magnet is lifted, nl: spoor II is vrij en de spermagneet is aangetrokken}}
  lampje contr-lamp-sperm-11: {label: Contr.lamp sperm. 11, field: 11, group: Den Dolder, about: *magnet}

conditions:
  magnet-5-lifted: sectie II clear and knop van-dld-h-sp-op-sp-II held
  magnet-11-lifted: sectie II clear and knop van-dld-midd-sp-op-sp-II held

shows:
  sein Av proceed: sein A1 proceed
  sein D1v proceed: sein A1 proceed and any sein D1H,D1G proceed
  sein D4GH proceed: any handel D4H,D4G reversed
  sein Ev proceed: sein E proceed
  sein BvH proceed: sein E,B2 proceed
  sein Fv proceed: sein F24 proceed
  sein BvG proceed: sein F24,B2 proceed and krukje 11 reversed
  sein Cv proceed: sein B2,C proceed
  venstertje av-d1v red: sein Av,D1v stop
  venstertje ev-bvh red: sein Ev,BvH stop
  venstertje fv-bvg red: sein Fv,BvG stop
  venstertje c red: sein C stop
  venstertje cv red: sein Cv stop
  venstertje sp-II red: sectie II occupied
  venstertje n-ut red: handel B2 reversed and sectie n-ut clear
  lampje contr-lamp-sperm-5 lit: magnet-5-lifted
  lampje contr-lamp-sperm-11 lit: magnet-11-lifted

apparatus:
  - kind: lever-signal
    each:
      A1: {control: handel A1}
      B2: {control: handel B2}
      C: {control: krukje 1}
      D1H: {control: handel D1H}
      D1G: {control: handel D1G}
      E: {control: handel E}
      F24: {control: handel F24}

  - kind: bolt
    each:
      16: {bolts: [14, 15]}
      20: {bolts: [13, 15]}

  - kind: lever-route
    control: krukje
    each:
      gro-I: {
        title: {en: from Groenekan onto I, nl: van Groenekan op I}, source: sheet 4, from: Gro, to: I,
        number: 6, bars: [9R, 10, 12], normal: [1, 3, 13],
        unlocks: handel A1, signal: A1}
      I-dld-hoofd: {
        title: {en: from I to the main track, nl: van I naar het hoofdspoor}, source: sheet 4, from: I, to: Dld-hoofd,
        number: 7, bars: [9, 10, 12], normal: [13, 15], reversed: [20],
        unlocks: handel D1H, signal: D1H}
      4-dld-hoofd: {
        title: {en: from 4 to the main track, nl: van 4 naar het hoofdspoor}, source: sheet 4, from: 4, to: Dld-hoofd,
        number: 9R, bars: [6, 7, 9L, 10, 12], normal: [15], reversed: [13, 20],
        unlocks: handel D4H, signal: D4GH}
      I-dld-midden: {
        title: {en: from I to the middle track, nl: van I naar het middenspoor}, source: sheet 5, from: I, to: Dld-midden,
        number: 9L, bars: [7, 9R, 10, 11, 12], normal: [13, 14], reversed: [15, 20],
        unlocks: handel D1G, signal: D1G}
      4-dld-midden: {
        title: {en: from 4 to the middle track, nl: van 4 naar het middenspoor}, source: sheet 5, from: 4, to: Dld-midden,
        number: 10, bars: [6, 7, 9, 11, 12], normal: [14], reversed: [13, 15, 20],
        unlocks: handel D4G, signal: D4GH}
      dld-hoofd-II: {
        title: {en: from the main track onto II, nl: van het hoofdspoor op II}, source: sheet 6, from: Dld-hoofd, to: II,
        number: 5, bars: [11], normal: [1, 2, 14],
        unlocks: handel E, signal: E}
      dld-midden-II: {
        title: {en: from the middle track onto II, nl: van het middenspoor op II}, source: sheet 7, from: Dld-midden, to: II,
        number: 11, bars: [5, 9L, 10, 12], normal: [1, 2, 15], reversed: [14, 16],
        unlocks: handel F24, signal: F24}
      dld-midden-4: {
        title: {en: from the middle track onto 4, nl: van het middenspoor op 4}, source: sheet 7, from: Dld-midden, to: 4,
        number: 12, bars: [6, 7, 9, 10, 11], normal: [3, 14], reversed: [13, 15, 16, 20],
        unlocks: handel F24, signal: F24}
      II-gro: {
        title: {en: from II to Groenekan, nl: van II naar Groenekan}, source: sheet 8, from: II, to: Gro,
        number: 4, normal: [1, 2],
        unlocks: handel B2, signal: B2}

rules:
  # What a krukje needs only at the moment when it goes over.
  - when: set krukje 7,9R reversed
    needs: venster 7 free
    because: {en: Den Dolder has not released the main track, nl: Den Dolder heeft het hoofdspoor niet ontblokt}
    source: sheet 4
  - when: set krukje 9L,10 reversed
    needs: venster 9 free
    because: {en: Den Dolder has not released the middle track, nl: Den Dolder heeft het middenspoor niet ontblokt}
    source: sheet 5
  - when: set krukje 5 reversed
    needs: magnet-5-lifted
    because: &lifts
      en: the lock magnet lifts only while track II is clear and the button is kept down
      nl: de spermagneet trekt alleen aan zolang spoor II vrij is en de knop ingedrukt blijft
    source: sheet 6
  - {when: set krukje 11 reversed, needs: magnet-11-lifted, because: *lifts, source: sheet 7}
  - when: set krukje 4 reversed
    needs: venster 4 free
    because: {en: windows 2 and 3 release the block up to C, nl: de vensters 2 en 3 ontblokken het blok tot C}
    source: sheet 8
  - when: set krukje 1 reversed
    needs: venster 1 free
    because: {en: Groenekan has not released the block, nl: Groenekan heeft niet ontblokt}
    source: sheet 8

  # The route lock of all departures to Den Dolder.
  - when: set krukje 7,9,10 normal
    needs: krukje 8 reversed
    because: {en: a departure route is locked until its train has passed, nl: een uitrijweg ligt vast tot de trein voorbij is}
    source: reconstructed
  - when: set krukje 8 reversed
    needs: venster 8 free
    because: {en: the train has not released the route, nl: de trein heeft de rijweg niet vrijgemaakt}
    source: reconstructed
  - when: ["set krukje 7,9,10 reversed", "set handel D1H,D1G,D4H,D4G reversed"]
    needs: krukje 8 normal and venster 8 blocked
    because: {en: the route lock must be ready to hold the route, nl: de wisselstraatvastlegging moet gereed zijn}
    source: reconstructed
  - {when: tail las voorbij-22 east, if: "any krukje 7,9R reversed", do: free venster 8}
  - {when: tail las voorbij-23 east, if: "any krukje 9L,10 reversed", do: free venster 8}
