# The signalman's frame at the Amersfoort end. Handel numbers are not point numbers.
post: I
codegevers: [I]

elements:
  handel E: {purpose: signal, field: 1, group: Amersfoort, about: {en: exit to line b, nl: uitrijsein naar spoor b}}
  handel B2: {label: B2/(B2v)/(738v.2), purpose: signal, field: 2, group: Amersfoort, about: {en: exit from 2 to line a, nl: uitrijsein van 2 naar spoor a}}
  handel B3: {label: B3/(738v.3), purpose: signal, field: 3, group: Amersfoort, about: {en: exit from 3 to line a, nl: uitrijsein van 3 naar spoor a}}
  handel B8: {label: B8/B8v/(738v.8), purpose: signal, field: 4, group: Amersfoort, about: {en: from Dorp to line a, nl: van Dorp naar spoor a}}
  handel 6: {label: gr. 7, purpose: bolt, field: 6, group: Amersfoort, about: {en: bolts points 7, nl: grendelt wissel 7}}
  handel 7: {label: wl. 7, purpose: points, field: 7, group: Amersfoort, about: {en: points 7, nl: wissel 7}}
  handel 8: {label: wl. 4, purpose: points, field: 8, group: Amersfoort, about: {en: points 4, nl: wissel 4}}
  handel 9: {label: wl. 5, purpose: points, field: 9, group: Amersfoort, about: {en: points 5, nl: wissel 5}}
  handel 11: {label: gr. 5, purpose: bolt, field: 11, group: Amersfoort, about: {en: bolts points 5, nl: grendelt wissel 5}}
  handel 12: {label: gr. 1, purpose: bolt, field: 12, group: Amersfoort, about: {en: bolts points 1, nl: grendelt wissel 1}}
  handel 13: {label: wl. 1, purpose: points, field: 13, group: Amersfoort, about: {en: points 1, nl: wissel 1}}
  handel 14: {label: wl. 2, purpose: points, field: 14, group: Amersfoort, about: {en: points 2, nl: wissel 2}}
  handel 17: {label: wl. 3, purpose: points, field: 17, group: Amersfoort, about: {en: points 3, nl: wissel 3}}
  handel 18: {label: gr. 3/4, purpose: bolt, field: 18, group: Amersfoort, about: {en: bolts points 3 and 4, nl: grendelt de wissels 3 en 4}}
  trekker 1: {label: 3 › a, purpose: route, group: n. Amf, about: {en: from 3 to line a, nl: van 3 naar spoor a}}
  trekker 2: {label: Bnd › a, purpose: route, group: n. Amf, about: {en: from Dorp to line a, nl: van Dorp naar spoor a}}
  trekker 3: {label: 2 › a, purpose: route, group: n. Amf, about: {en: from 2 to line a, nl: van 2 naar spoor a}}
  trekker 4: {label: 1-3 › b, purpose: route, group: n. Amf, about: {en: from 1 to 3 to line b; it locks no points, nl: van 1 tot 3 naar spoor b; legt geen wissels vast}}
  trekker 5: {label: Bnd › b, purpose: route, group: n. Amf, about: {en: from Dorp to line b, nl: van Dorp naar spoor b}}
  trekker 9: {label: rang. v. a, purpose: route, group: Rangeren, about: {en: shunt from line a; 720 on sight, nl: rangeren van spoor a; 720 op zicht}}
  trekker 10: {label: rang. n. a, purpose: route, group: Rangeren, about: {en: shunt to line a, nl: rangeren naar spoor a}}
  trekker 11: {group: Rangeren, about: {en: use unknown; it only locks, nl: doel onbekend; sluit alleen}}
  trekker 12: {label: a › 3, purpose: route, group: v. Amf, about: {en: from line a onto 3, nl: van spoor a op 3}}
  trekker 13: {label: a › 1, purpose: route, group: v. Amf, about: {en: from line a onto 1, nl: van spoor a op 1}}
  trekker 14: {label: a › Bnd, purpose: route, group: v. Amf, about: {en: from line a to Dorp, nl: van spoor a naar Dorp}}
  trekker 15: {label: wisselstr., group: v. Amf, about: {en: route lock of the arrivals from line a, nl: wisselstraatvastlegging van spoor a}}
  trekker 16: {label: sein 719, purpose: signal, group: v. Amf, about: {en: signal 719, nl: sein 719}}
  trekker 17: {label: b › Bnd, purpose: route, group: v. Amf, about: {en: from line b to Dorp, nl: van spoor b naar Dorp}}
  trekker 18: {label: b › 1, purpose: route, group: v. Amf, about: {en: from line b onto 1, nl: van spoor b op 1}}
  trekker 19: {label: b › 3, purpose: route, group: v. Amf, about: {en: from line b onto 3, nl: van spoor b op 3}}
  trekker 20: {label: sein 720, purpose: signal, group: v. Amf, about: {en: signal 720, nl: sein 720}}
  sleutel H8: {label: H.8/St8, about: {en: hand points 8 and their derailer, nl: handwissel 8 en zijn stopontspoorblok}}
  knop rang-n-sp-a: {purpose: hold, label: Rang. n. Sp a, field: 10, group: Rangeren, about: {en: hold it while pulling slide 10, nl: ingedrukt houden bij het uittrekken van trekker 10}}
  schakelaar P: {label: sein P, purpose: signal, group: Rangeren, about: {en: shunting signal P, nl: rangeerstoplantaren P}}
  schakelaar seinverlichting: {label: Seinverlichting, about: {en: reversed dims the light signals for the night, nl: omgelegd dimt de lichtseinen voor de nacht}}
  lampje sein-719: {label: Sein 719, colour: yellow, field: 16, group: v. Amf, about: &clear {en: the signal is not at stop, nl: het sein staat niet op stop}}
  lampje sein-720: {label: Sein 720, colour: yellow, field: 20, group: v. Amf, about: *clear}
  lampje sein-601: {label: Sein 601, colour: yellow, field: 17, group: v. Amf, about: *clear}
  lampje sein-b8v: {label: Sein B8v, colour: yellow, field: 2, group: n. Amf, about: *clear}
  lampje sein-738v2: {label: Sein 738v.2, colour: yellow, field: 3, group: n. Amf, about: *clear}
  lampje sein-738v3: {label: Sein 738v.3, colour: yellow, field: 1, group: n. Amf, about: *clear}
  lampje sein-738v8: {label: Sein 738v.8, colour: yellow, field: 2, group: n. Amf, about: *clear}
  lampje sein-b2: {label: Sein B2, field: 3, group: n. Amf, about: &may {en: the signal's lever may be reversed, nl: het seinhandel mag om}}
  lampje sein-b3: {label: Sein B3, field: 1, group: n. Amf, about: *may}
  lampje sein-b8: {label: Sein B8, field: 2, group: n. Amf, about: *may}
  lampje sein-e: {label: Sein E, field: 4, group: n. Amf, about: *may}
  lampje sein-p: {label: Sein P, field: 10, group: Rangeren, about: {en: slide 10 may be moved, nl: trekker 10 mag worden bewogen}}
  lampje trekker-5: {label: Trekker 5, field: 5, group: n. Amf, about: &lifted {en: the route lock is lifted, nl: de wisselstraatsper is gelicht}}
  lampje trekker-15: {label: Trekker 15, field: 15, group: v. Amf, about: *lifted}
  lampje codegever: {colour: red, about: {en: the flasher has failed, nl: de codegever is gestoord}}
  schel aank: {label: aank., group: v. Amf, about: {en: a train from line b is coming in, nl: er komt een trein van spoor b binnen}}
  schel vertr: {group: n. Amf, about: {en: a train is leaving for line a, nl: er vertrekt een trein naar spoor a}}

flags:
  601-cleared:
  on-points-for-3: {while: trekker 19 reversed}

conditions:
  B2-may-clear: [trekker 3 reversed, not I-3-spent, sectie blok-a clear]
  B3-may-clear: [trekker 1 reversed, not I-1-spent, sectie blok-a clear]
  B8-may-clear: [trekker 2 reversed, not I-2-spent, sectie blok-a clear]
  E-may-clear: ["any trekker 4,5 reversed", not I-4-spent, sectie blok-b clear]
  may-shunt-to-a: [lampje tr-n-amf-sp-a dark, knop rang-n-sp-a held]

shows:
  sein 720 on-sight: trekker 9 reversed and codegever I sound
  sein 601 proceed: 601-cleared
  sein P on-sight: schakelaar P reversed
  sein B8v proceed: sein B8 proceed
  sein 738v2 proceed: sein 738,B2 proceed
  sein 738v3 proceed: sein 738,B3 proceed
  sein 738v8 proceed: sein 738,B8 proceed
  lampje sein-719 dark: sein 719 stop
  lampje sein-720 dark: sein 720 stop
  lampje sein-601 dark: sein 601 stop
  lampje sein-b8v dark: sein B8v stop
  lampje sein-738v2 dark: sein 738v2 stop
  lampje sein-738v3 dark: sein 738v3 stop
  lampje sein-738v8 dark: sein 738v8 stop
  lampje sein-b2 lit: B2-may-clear
  lampje sein-b3 lit: B3-may-clear
  lampje sein-b8 lit: B8-may-clear
  lampje sein-e lit: E-may-clear
  lampje sein-p lit: I-10-released or (trekker 10 normal and may-shunt-to-a)
  lampje trekker-5 lit: I-5-released
  lampje trekker-15 lit: I-15-released
  lampje codegever lit: codegever I faulty
  schel aank ringing:
    any:
      - I-17-passed and not I-17-released
      - I-18-passed and not I-18-released
      - on-points-for-3 and not I-19-released
  schel vertr ringing:
    any:
      - I-1-passed and not I-1-released
      - I-2-passed and not I-2-released
      - I-3-passed and not I-3-released

apparatus:
  - kind: replaced-signal
    each:
      719: {control: trekker 16, lit-if: trekker 19 normal or codegever I sound}
      720: {control: trekker 20, by-first-axle: false, while: not I-15-released, lit-if: codegever I sound}
      B2: {control: handel B2, by-first-axle: false, while: B2-may-clear}
      B3: {control: handel B3, by-first-axle: false, while: B3-may-clear}
      B8: {control: handel B8, by-first-axle: false, while: B8-may-clear}
      E: {control: handel E, by-first-axle: false, while: E-may-clear}

  - kind: bolt
    each:
      6: {bolts: [7]}
      11: {bolts: [9]}
      12: {bolts: [13]}
      18: {bolts: [17, 8]}

  - kind: lever-route
    control: trekker
    each:
      amf-b-to-1: {
        title: {en: from line b onto 1, nl: van spoor b op 1}, source: sheet 9, from: b, to: 1,
        number: 18, bars: [2, 4, 5, 11, 13, 14, 17, 19],
        normal: [7, 8, 9, 13, 14], reversed: [6, 12], keys: [H8], unlocks: trekker 16, signal: 719}
      amf-b-to-3: {
        title: {en: from line b onto 3, nl: van spoor b op 3}, source: sheet 9, from: b, to: 3,
        number: 19, bars: [1, 2, 3, 4, 5, 9, 10, 11, 12, 13, 14, 15, 17, 18, 20],
        reversed: [17, 13, 14, 12, 18], keys: [H8], unlocks: trekker 16, signal: 719}
      amf-b-to-bnd: {
        title: {en: from line b to Dorp, nl: van spoor b naar Dorp}, source: sheet 9, from: b, to: Bnd,
        number: 17, bars: [2, 4, 5, 11, 13, 14, 18, 19],
        normal: [8, 9, 13, 14], reversed: [7, 6, 12], keys: [H8], unlocks: trekker 16, signal: 719}
      amf-a-to-1: {
        title: {en: from line a onto 1, nl: van spoor a op 1}, source: sheet 10, from: a, to: 1,
        number: 13, bars: [1, 2, 3, 4, 5, 9, 10, 11, 12, 14, 16, 17, 18, 19],
        normal: [7, 13, 14, 17], reversed: [6, 8, 9, 11, 18], keys: [H8], unlocks: trekker 15, signal: 720}
      amf-a-to-3: {
        title: {en: from line a onto 3, nl: van spoor a op 3}, source: sheet 10, from: a, to: 3,
        number: 12, bars: [1, 2, 3, 9, 10, 13, 14, 19],
        normal: [8, 13, 14], reversed: [17, 18], keys: [H8], unlocks: trekker 15, signal: 720}
      amf-a-to-bnd: {
        title: {en: from line a to Dorp, nl: van spoor a naar Dorp}, source: sheet 10, from: a, to: Bnd,
        number: 14, bars: [1, 2, 3, 4, 5, 9, 10, 11, 12, 13, 16, 17, 18, 19],
        normal: [13, 14, 17], reversed: [7, 6, 8, 9, 11, 18], keys: [H8], unlocks: trekker 15, signal: 720}
      2-to-amf-a: {
        title: {en: from 2 to line a, nl: van 2 naar spoor a}, source: sheet 11, from: 2, to: a,
        number: 3, bars: [1, 2, 9, 10, 12, 13, 14, 15, 19, 20],
        normal: [8, 9, 13, 14, 17], unlocks: handel B2, signal: B2}
      3-to-amf-a: {
        title: {en: from 3 to line a, nl: van 3 naar spoor a}, source: sheet 11, from: 3, to: a,
        number: 1, bars: [2, 3, 9, 10, 12, 13, 14, 15, 19, 20],
        normal: [8, 13, 14], reversed: [17, 18], unlocks: handel B3, signal: B3}
      bnd-to-amf-a: {
        title: {en: from Dorp to line a, nl: van Dorp naar spoor a}, source: sheet 11, from: Bnd, to: a,
        number: 2, bars: [1, 3, 4, 5, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20],
        normal: [12, 13, 14, 17], reversed: [7, 8, 9, 11], keys: [H8], unlocks: handel B8, signal: B8}
      1-3-to-amf-b: {
        title: {en: "from 1, 2 or 3 to line b", nl: "van 1, 2 of 3 naar spoor b"}, source: sheet 12, from: 1, to: b,
        number: 4, bars: [2, 5, 11, 13, 14, 16, 17, 18, 19], unlocks: handel E, signal: E}
      bnd-to-amf-b: {
        title: {en: from Dorp to line b, nl: van Dorp naar spoor b}, source: sheet 12, from: Bnd, to: b,
        number: 5, bars: [2, 4, 11, 13, 14, 16, 17, 18, 19],
        normal: [8, 9, 13, 14], reversed: [7, 11], keys: [H8], unlocks: handel E, signal: E}
      shunt-to-a: {
        title: {en: shunting to line a, nl: rangeren naar spoor a}, source: sheet 13, from: 2, to: a,
        number: 10, bars: [1, 2, 3, 9, 12, 13, 14, 15, 19, 20],
        normal: [13, 14], needs: may-shunt-to-a, unlocks: schakelaar P, signal: P}
      # Handels 13 and 14 are our addition. Without them, 720 could clear towards a train that is
      # crossing over to line b.
      shunt-from-a: {
        title: {en: shunting from line a, nl: rangeren van spoor a}, source: sheet 13, from: a, to: 2,
        number: 9, bars: [1, 2, 3, 10, 12, 13, 14, 15, 19, 20], added: "handel 13,14 normal", signal: 720}

  - kind: route-sper
    each:
      1: {group: n. Amf, signal-control: handel B3, passed: las 60.340 west, released: wissel 2 west}
      2: {group: n. Amf, signal-control: handel B8, passed: las 60.340 west, released: wissel 2 west}
      3: {group: n. Amf, signal-control: handel B2, passed: las 60.340 west, released: wissel 2 west}
      5: {group: n. Amf, signal-control: handel E, passed: sein E, released: las 60.000-b west}
      10: {group: Rangeren, signal-control: schakelaar P, passed: sein P, released: las 60.000-a west}
      15: {group: v. Amf, signal-control: trekker 20}
      17: {group: v. Amf, signal-control: trekker 16, passed: sein 719, released: wissel 7 east}
      18: {group: v. Amf, signal-control: trekker 16, passed: sein 719, released: wissel 7 east}
      19: {group: v. Amf, signal-control: trekker 16, passed: sein 719, released: wissel 3 east}
  - {kind: train-release, name: I-15, route: trekker 12 reversed, passed: sein 720, released: wissel 3 east}
  - {kind: train-release, name: I-15, route: "any trekker 13,14 reversed", passed: sein 720, released: wissel 7 east}

locks:
  - while: trekker 20 reversed
    holds: trekker 15 reversed
    because: {en: the route is locked before 720 clears, nl: de wisselstraat ligt vast voordat 720 veilig komt}
    source: sheet 10

rules:
  - {when: set handel B2 reversed, needs: B2-may-clear, because: &lamp {en: the lever needs its white lamp, nl: het handel vereist zijn witte lampje}, source: reconstructed}
  - {when: set handel B3 reversed, needs: B3-may-clear, because: *lamp, source: reconstructed}
  - {when: set handel B8 reversed, needs: B8-may-clear, because: *lamp, source: reconstructed}
  - {when: set handel E reversed, needs: E-may-clear, because: *lamp, source: reconstructed}
  - {when: head wissel 1 east, if: I-19-passed, do: raise on-points-for-3}

  # Once the train has entered the station, 601 stays clear when the route is restored, because the
  # train may not have reached it yet. Its first axle puts 601 back to stop.
  - {when: set trekker 16 reversed, if: trekker 17 reversed, do: raise 601-cleared}
  - {when: set trekker 20 reversed, if: trekker 14 reversed, do: raise 601-cleared}
  - {when: set trekker 16 normal, if: trekker 17 reversed and not I-17-spent, do: drop 601-cleared}
  - {when: set trekker 20 normal, if: trekker 14 reversed and not I-20-spent, do: drop 601-cleared}
  - {when: head sein 601, do: drop 601-cleared}
  # Ours. If that train never leaves and the release is undone by hand, nothing else could put 601
  # back, and it would stay clear against the next train from Dorp.
  - {when: block with Bnd venster voorbijgang, do: drop 601-cleared}
