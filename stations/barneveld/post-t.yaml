# The dispatcher's frame: the Stroe end, and the trekkers that pick his commands to post I.
post: T

elements:
  bomen overweg: {label: Overweg, group: Stroe, about: {en: the barriers, nl: de overwegbomen}}
  handel 3: {label: gr. overweg, purpose: bolt, field: 1, group: Stroe, about: {en: bolts the barriers closed, nl: grendelt de gesloten overwegbomen}}
  handel 4: {label: gr. 17/18, purpose: bolt, field: 2, group: Stroe, about: {en: bolts points 17 and 18, nl: grendelt de wissels 17 en 18}}
  handel 6: {label: wl. 17/18, purpose: points, field: 3, group: Stroe, about: {en: points 17 and 18, nl: wissels 17 en 18}}
  handel 22: {label: gr. sp 3, purpose: bolt, field: 4, group: Stroe, about: {en: bolts the hand points of track 3, nl: grendelt de handwissels van spoor 3}}
  handel D2: {label: D2/(B2v), purpose: signal, field: 5, group: Stroe, about: {en: entry from Stroe onto 2, nl: inrijsein van Stroe op 2}}
  handel D3: {purpose: signal, field: 6, group: Stroe, about: {en: entry from Stroe onto 3, nl: inrijsein van Stroe op 3}}
  handel D2v: {purpose: signal, field: 7, group: Stroe, about: {en: "distant Dv, for track 2", nl: "voorsein Dv, voor spoor 2"}}
  handel D3v: {purpose: signal, field: 8, group: Stroe, about: {en: "distant Dv, for track 3", nl: "voorsein Dv, voor spoor 3"}}
  trekker 8: {label: D2v, group: Stroe, about: {en: unlocks lever D2v, nl: maakt handel D2v vrij}}
  trekker 9: {label: D3v, group: Stroe, about: {en: unlocks lever D3v, nl: maakt handel D3v vrij}}
  trekker 11: {label: Sto › 2, purpose: route, group: Stroe, about: {en: from Stroe onto 2, nl: van Stroe op 2}}
  trekker 12: {label: Sto › 3, purpose: route, group: Stroe, about: {en: from Stroe onto 3, nl: van Stroe op 3}}
  trekker 13: {label: 1 › Sto, purpose: route, group: Stroe, about: {en: from 1 to Stroe; it clears 737, nl: van 1 naar Stroe; stelt 737 veilig}}
  trekker 16: {group: Post I, about: {en: use unknown; it only locks, nl: doel onbekend; sluit alleen}}
  trekker 17: {label: Bnd › a, purpose: route, group: Post I, about: {en: from Dorp to line a, nl: van Dorp naar spoor a}}
  trekker 18: {label: "a › 1, 3", purpose: route, group: Post I, about: {en: from line a onto 1 or 3, nl: van spoor a op 1 of 3}}
  trekker 19: {label: a › Bnd, purpose: route, group: Post I, about: {en: from line a to Dorp, nl: van spoor a naar Dorp}}
  trekker 20: {label: n. sp b, purpose: route, group: Post I, about: {en: to line b, nl: naar spoor b}}
  trekker 21: {label: 2 › a, purpose: route, group: Post I, about: {en: from 2 to line a, nl: van 2 naar spoor a}}
  trekker 22: {label: 3 › a, purpose: route, group: Post I, about: {en: from 3 to line a, nl: van 3 naar spoor a}}
  trekker 23: {label: b › 1, purpose: route, group: Post I, about: {en: from line b onto 1, nl: van spoor b op 1}}
  trekker 24: {label: b › Bnd, purpose: route, group: Post I, about: {en: from line b to Dorp, nl: van spoor b naar Dorp}}
  trekker 25: {label: b › 3, purpose: route, group: Post I, about: {en: from line b onto 3, nl: van spoor b op 3}}
  venstertje B2v: {field: 11, group: Stroe, about: {en: "when white, B2v shows proceed", nl: "bij wit: B2v is veilig"}}
  lampje sein-737: {label: Sein 737, colour: yellow, field: 13, group: Stroe, about: {en: 737 shows proceed, nl: 737 is veilig}}
  schel aank: {label: Aank., group: Stroe, about: {en: a train from Stroe is on the points, nl: een trein van Stroe rijdt over de wissels}}

shows:
  sein Dv proceed: (handel D2v reversed and sein D2 proceed) or (handel D3v reversed and sein D3 proceed)
  sein B2v proceed: sein D2,B2 proceed
  venstertje B2v white: sein B2v proceed
  lampje sein-737 lit: sein 737 proceed
  schel aank ringing: (sectie w18 occupied and wissel 18 normal) or sectie w17 occupied

apparatus:
  - {kind: lever-signal, id: D2, control: handel D2}
  - {kind: lever-signal, id: D3, control: handel D3}
  - {kind: replaced-signal, id: 737, control: trekker 13}
  - {kind: bolt, id: 4, bolts: 6}

  # Trekkers 12 and 18 bar each other by our addition: both could admit a train to spoor 3.
  - kind: lever-route
    control: trekker
    each:
      sto-to-2: {
        title: {en: from Stroe onto 2, nl: van Stroe op 2}, source: sheet 7, from: Sto, to: 2,
        number: 11, bars: [9, 12, 22], normal: [6], reversed: [3, 4],
        unlocks: handel D2, signal: D2}
      sto-to-3: {
        title: {en: from Stroe onto 3, nl: van Stroe op 3}, source: sheet 7, from: Sto, to: 3,
        number: 12, bars: [8, 11, 16, 22, 25], reversed: [3, 6, 4, 22], added: trekker 18 normal,
        unlocks: handel D3, signal: D3}
      1-to-sto: {
        title: {en: from 1 to Stroe, nl: van 1 naar Stroe}, source: sheet 8, from: 1, to: Sto,
        number: 13, reversed: [3], signal: 737}

      # The dispatcher's part of the routes that post I sets.
      amf-b-to-1: {
        title: {en: from line b onto 1, nl: van spoor b op 1}, source: sheet 4A,
        number: 23, bars: [17, 19, 20, 24, 25], reversed: [3]}
      amf-b-to-3: {
        title: {en: from line b onto 3, nl: van spoor b op 3}, source: sheet 4A,
        number: 25, bars: [9, 12, 16, 17, 18, 19, 20, 21, 22, 23, 24], normal: [6], reversed: [22]}
      amf-b-to-bnd: {
        title: {en: from line b to Dorp, nl: van spoor b naar Dorp}, source: sheet 4A,
        number: 24, bars: [17, 19, 20, 23, 25]}
      amf-a-to-1-or-3: {
        title: {en: from line a onto 1 or 3, nl: van spoor a op 1 of 3}, source: sheet 4B,
        number: 18, bars: [16, 17, 19, 21, 22, 25], reversed: [22], added: trekker 12 normal}
      amf-a-to-bnd: {
        title: {en: from line a to Dorp, nl: van spoor a naar Dorp}, source: sheet 4B,
        number: 19, bars: [17, 18, 20, 21, 22, 23, 24, 25]}
      2-to-amf-a: {
        title: {en: from 2 to line a, nl: van 2 naar spoor a}, source: sheet 5,
        number: 21, bars: [17, 18, 19, 22, 25]}
      3-to-amf-a: {
        title: {en: from 3 to line a, nl: van 3 naar spoor a}, source: sheet 5,
        number: 22, bars: [8, 9, 11, 12, 16, 17, 18, 19, 21, 25], reversed: [22]}
      bnd-to-amf-a: {
        title: {en: from Dorp to line a, nl: van Dorp naar spoor a}, source: sheet 5,
        number: 17, bars: [18, 19, 20, 21, 22, 23, 24, 25]}
      to-amf-b: {
        title: {en: to line b, nl: naar spoor b}, source: sheet 6,
        number: 20, bars: [16, 17, 19, 23, 24, 25]}

  - kind: route-sper
    group: Stroe
    each:
      11: {signal-control: handel D2, passed: sein D2, released: wissel 18 west}
      12: {signal-control: handel D3, passed: sein D3, released: wissel 17 west}

locks:
  - {while: handel 3 reversed, holds: bomen overweg closed, because: &barriers {en: the bolt holds the barriers closed, nl: de grendel houdt de bomen dicht}}
  - {while: trekker 8 reversed, holds: handel D2 reversed, because: &distant {en: the distant clears last and goes back first, nl: het voorsein komt als laatste veilig en gaat als eerste terug}, source: reconstructed}
  - {while: handel D2v reversed, holds: trekker 8 reversed, because: *distant, source: reconstructed}
  - {while: trekker 9 reversed, holds: handel D3 reversed, because: *distant, source: reconstructed}
  - {while: handel D3v reversed, holds: trekker 9 reversed, because: *distant, source: reconstructed}

rules:
  - {when: set handel 3 reversed, needs: overweg 60.980 closed, because: *barriers}
  # Sheet 7 never says what venster 11 locks.
  - when: set trekker 11 reversed
    needs: venster 11 free
    because: {en: track 2 has not been reported clear, nl: spoor 2 is niet vrij gemeld}
    source: ours
