# Reconstructed from the lever lists; the regulation gives only four of the kilometre positions.
# The lines to the neighbours are shortened.

tracks:
  three: {from: 60.310, to: 61.130, row: 0}
  a: {from: 53.900, to: 66.100, row: 1}       # Line a, spoor 2 and the track from Stroe.
  b: {from: 53.900, to: 66.100, row: 2}       # Line b, spoor 1 and the track to Stroe.
  eight: {from: 60.490, to: 63.100, row: 3}   # Spoor 8 and the line to Barneveld Dorp.
  siding: {from: 60.700, to: 60.900, row: 4}
  x1: {from: 60.130, to: 60.190}
  x4: {from: 60.370, to: 60.430}
  x17: {from: 61.050, to: 61.110}

sporen:
  1: b 60.520 60.950
  2: a 60.520 60.950
  3: three 60.520 60.950
  8: eight 60.520 60.950
  a: a 54.000 60.000
  b: b 54.000 60.000

lines:
  a: {title: {en: "Amersfoort, line a", nl: "Amersfoort, spoor a"}, in: a, out: a, start: 53.980, double-beyond: 54.000, post: Amf}
  b: {title: {en: "Amersfoort, line b", nl: "Amersfoort, spoor b"}, in: b, out: b, start: 53.980, double-beyond: 54.000, post: Amf}
  Sto: {title: Stroe, in: a, out: b, start: 66.020, post: Sto}
  Bnd: {title: Barneveld Dorp, in: eight, out: eight, start: 63.020, double-beyond: 63.000, post: Bnd}

points:
  1: {track: b, km: 60.130, branch: x1, section: [60.100, 60.160], worked-by: I handel 13}
  2: {track: a, km: 60.190, branch: x1, section: [60.160, 60.220], worked-by: I handel 14}
  3: {track: a, km: 60.310, branch: three, section: [60.280, 60.340], worked-by: I handel 17}
  4: {track: a, km: 60.370, branch: x4, section: [60.340, 60.400], worked-by: I handel 8}
  5: {track: b, km: 60.430, branch: x4, section: [60.400, 60.460], worked-by: I handel 9}
  7: {track: b, km: 60.490, branch: eight, section: [60.460, 60.520], worked-by: I handel 7}
  8: {track: eight, km: 60.700, branch: siding}
  17: {track: three, km: 61.050, branch: x17, section: [61.020, 61.080], worked-by: T handel 6}
  18: {track: a, km: 61.110, branch: x17, section: [61.080, 61.140], worked-by: T handel 6}

crossings:
  60.980: {km: 60.980, track: [three, a, b], worked-by: T bomen overweg}

joints:
  60.000-a: {track: a, km: 60.000, label: {en: "km 60.000, line a", nl: "km 60.000, spoor a"}}
  60.000-b: {track: b, km: 60.000, label: {en: "km 60.000, line b", nl: "km 60.000, spoor b"}}
  60.340: {track: [a, three], km: 60.340}
  west-1: {track: b, km: 60.530, label: {en: west end of track 1, nl: westeinde van spoor 1}}
  west-8: {track: eight, km: 60.530, label: {en: west end of track 8, nl: westeinde van spoor 8}}

sections:
  blok-a: {on: [a 59.535 60.340, x1 60.160 60.190, three 60.310 60.340], label: {en: first block of line a, nl: eerste blok van spoor a}}
  blok-b: {on: b 57.907 60.000, label: {en: first block of line b, nl: eerste blok van spoor b}}
  738: a 54.000 59.535
  730: b 54.000 57.907
  a-inbound: {on: a 54.000 60.000, entered: east, label: {en: "line a, inbound", nl: "spoor a, inkomend"}}
  b-inbound: {on: b 54.000 60.000, entered: east, label: {en: "line b, inbound", nl: "spoor b, inkomend"}}
  a-leaving: {on: a 60.000 60.160, going: west, label: {en: "line a, leaving", nl: "spoor a, vertrekkend"}}
  a-outbound: {on: a 54.000 60.000, entered: west, label: {en: "line a, outbound", nl: "spoor a, uitgaand"}}
  b-outbound: {on: b 54.000 60.000, entered: west, label: {en: "line b, outbound", nl: "spoor b, uitgaand"}}
  b-announced: {on: b 55.998 60.000, entered: east, first-axle: true, label: {en: announcement on line b, nl: aankondiging op spoor b}}

signals:
  Amf-uitrij-a: {track: a, km: 53.990, facing: east, form: light, label: {en: Amf exit a, nl: Amf uitrij a}}
  Amf-uitrij-b: {track: b, km: 53.990, facing: east, form: light, label: {en: Amf exit b, nl: Amf uitrij b}}
  720: {track: a, km: 59.990, facing: east, form: light}
  719: {track: b, km: 59.990, facing: east, form: light}
  737: {track: b, km: 60.940, facing: east, form: light}
  stop-3: {track: three, km: 60.940, facing: east, type: board, form: lantern, label: {en: lantern 3, nl: lantaren 3}}
  601: {track: eight, km: 60.940, facing: east, form: light}
  Bnd-inrij: {track: eight, km: 62.990, facing: east, label: {en: Dorp entry, nl: Dorp inrij}}
  Sto-inrij: {track: b, km: 65.990, facing: east, label: {en: Stroe entry, nl: Stroe inrij}}

  Sto-uitrij: {track: a, km: 66.010, facing: west, label: {en: Stroe exit, nl: Stroe uitrij}}
  Bnd-uitrij: {track: eight, km: 63.010, facing: west, label: {en: Dorp exit, nl: Dorp uitrij}}
  Dv: {track: a, km: 62.350, facing: west, type: distant}
  B8v: {track: eight, km: 61.850, facing: west, type: distant, form: light}
  D2: {track: a, km: 61.350, facing: west}
  D3: {track: a, km: 61.350, facing: west}
  B2v: {track: a, km: 61.350, facing: west, type: distant}
  B8:
    track: eight
    km: 61.150
    facing: west
    order: &crossings
      note:
        en: do not trust the automatic crossings up to the next clear main signal
        nl: vertrouw de automatische overwegen tot het volgende veilige hoofdsein niet
  738v8: {track: eight, km: 61.150, facing: west, type: distant, form: light}
  B2: {track: a, km: 60.540, facing: west, order: *crossings}
  738v2: {track: a, km: 60.540, facing: west, type: distant, form: light}
  B3: {track: three, km: 60.540, facing: west, order: *crossings}
  738v3: {track: three, km: 60.540, facing: west, type: distant, form: light}
  P: {track: a, km: 60.250, facing: west, type: shunt, form: lantern, halts: shunts}
  302: {track: b, km: 60.060, facing: west, type: board, halts: shunts}
  E: {track: b, km: 60.010, facing: west, order: *crossings}
  738: {track: a, km: 59.545, facing: west, form: light}
  730: {track: b, km: 57.917, facing: west, form: light}
  Amf-inrij-a: {track: a, km: 54.010, facing: west, form: light, label: {en: Amf entry a, nl: Amf inrij a}}
  Amf-inrij-b: {track: b, km: 54.010, facing: west, form: light, label: {en: Amf entry b, nl: Amf inrij b}}

# B2, B3 and B8 are for line a. Towards line b, and to shunt, a standing train is started by word of
# mouth once E or P is clear; each clearing starts one movement.
flags:
  E-used: {while: I handel E reversed}
  P-used: {while: I schakelaar P reversed}

conditions:
  E-unused: sein E proceed and not E-used
  P-unused: sein P on-sight and not P-used
  start-1-to-b: [E-unused, I trekker 4 reversed, "wissel 7,5,1 normal"]
  start-2-to-b: [E-unused, I trekker 4 reversed, "wissel 4,3 normal", "wissel 2,1 reversed"]
  start-3-to-b: [E-unused, I trekker 4 reversed, "wissel 3,2,1 reversed"]
  start-8-to-b: [E-unused, I trekker 5 reversed]
  shunt-1-to-a: [P-unused, "wissel 7,3,2 normal", "wissel 5,4 reversed"]
  shunt-2-to-a: [P-unused, "wissel 4,3,2 normal"]
  shunt-3-to-a: [P-unused, wissel 3 reversed, wissel 2 normal]
  shunt-8-to-a: [P-unused, "wissel 3,2 normal", "wissel 7,5,4 reversed"]

stops:
  west-1: {track: b, km: 60.540, facing: west, name: E, halts: starters, proceed-from-stand: start-1-to-b, shunt-from-stand: shunt-1-to-a}
  west-2: {signal: B2, proceed-from-stand: start-2-to-b, shunt-from-stand: shunt-2-to-a}
  west-3: {signal: B3, proceed-from-stand: start-3-to-b, shunt-from-stand: shunt-3-to-a}
  west-8: {track: eight, km: 60.540, facing: west, name: B8, halts: starters, proceed: sein B8 proceed, proceed-from-stand: start-8-to-b, shunt-from-stand: shunt-8-to-a}
  B8: {signal: B8, proceed-from-stand: start-8-to-b}
  east-2: {track: a, km: 60.940, facing: east}
  720: {signal: 720, shunt: sein 720 on-sight}
  P: {signal: P, shunt: sein P on-sight}
  shunting-limit: {track: a, km: 59.545, facing: west, name: 738, halts: shunts}
  D2: {signal: D2, applies: wissel 18 normal}
  D3: {signal: D3, applies: wissel 18 reversed}

rules:
  - {when: head las west-1 west, if: start-1-to-b, do: raise E-used}
  - {when: head sein B2, if: start-2-to-b, do: raise E-used}
  - {when: head sein B3, if: start-3-to-b, do: raise E-used}
  - {when: [head sein B8, head las west-8 west], if: start-8-to-b, do: raise E-used}
  - {when: head las west-1 west, if: shunt-1-to-a, do: raise P-used}
  - {when: head sein B2, if: shunt-2-to-a, do: raise P-used}
  - {when: head sein B3, if: shunt-3-to-a, do: raise P-used}
  - {when: head las west-8 west, if: shunt-8-to-a, do: raise P-used}

# Reconstructed, and only drawn.
scenery:
  - {kind: platform, beside: a 60.560 60.930, side: below}
  - {kind: platform, beside: b 60.560 60.930, side: below}
  - {kind: station, beside: three 60.790 60.850, side: above}
  - {kind: box, beside: b 60.290 60.310, side: below}
  - {kind: box, beside: eight 60.960 61.100, side: below}
  - {kind: shed, beside: siding 60.800 60.860, side: below}
