# Reconstructed. The regulation gives only the tracks, the signals, four point numbers, and which
# signal or points each rail contact lies beyond.
post: T

tracks:
  three: {from: 8.620, to: 9.000, row: 0}
  north: {from: 5.100, to: 12.100, row: 1}    # Track II, for trains to Groenekan.
  middle: {from: 9.200, to: 12.100, row: 2}
  south: {from: 5.100, to: 12.100, row: 3}    # Track I, for trains to Den Dolder.
  four: {from: 8.500, to: 9.400, row: 4}
  x1: {from: 8.580, to: 8.620}
  x3: {from: 8.620, to: 8.660}
  x17: {from: 9.140, to: 9.180}
  x20: {from: 9.190, to: 9.240}
  x22: {from: 9.240, to: 9.290}

sporen:
  I: south 8.700 9.100
  II: north 8.650 9.100
  4: four 8.700 9.100

lines:
  Gro: {title: Groenekan Oost, in: south, out: north, start: 5.790, post: Gro}
  Dld-hoofd: {title: {en: "Den Dolder, main tracks", nl: "Den Dolder, hoofdsporen"}, in: north, out: south, start: 11.410, post: Dld}
  Dld-midden: {title: {en: "Den Dolder, middle track", nl: "Den Dolder, middenspoor"}, in: middle, out: middle, start: 11.410, double-beyond: 11.400, post: Dld}

points:
  1A: {track: south, km: 8.620, branch: x1, section: [8.605, 8.635], worked-by: handel 1}
  1B: {track: north, km: 8.580, branch: x1, section: [8.565, 8.595], worked-by: handel 1}
  2: {track: north, km: 8.620, branch: three, section: [8.605, 8.635], worked-by: handel 2}
  3A: {track: south, km: 8.660, branch: x3, section: [8.645, 8.675], worked-by: handel 3}
  3B: {track: four, km: 8.620, branch: x3, section: [8.605, 8.635], worked-by: handel 3}
  17: {track: four, km: 9.140, branch: x17, section: [9.125, 9.155], worked-by: handel 13}
  18: {track: south, km: 9.180, branch: x17, section: [9.165, 9.195], worked-by: handel 13}
  20: {track: north, km: 9.190, branch: x20, section: [9.175, 9.205], worked-by: handel 14}
  21: {track: middle, km: 9.240, branch: x20, section: [9.225, 9.255], worked-by: handel 14}
  22: {track: south, km: 9.240, branch: x22, section: [9.225, 9.255], worked-by: handel 15}
  23: {track: middle, km: 9.290, branch: x22, section: [9.275, 9.305], worked-by: handel 15}

joints:
  voorbij-C: {track: north, km: 7.550}
  voorbij-B2: {track: north, km: 8.550}
  perron-I: {track: south, km: 9.000}
  spoor-II: {track: north, km: 9.100}
  voorbij-17: {track: four, km: 9.115}
  voorbij-20: {track: north, km: 9.160}
  voorbij-22: {track: south, km: 9.280}
  voorbij-23: {track: middle, km: 9.330}

sections:
  II: north 8.550 9.100
  n-ut: {on: north 7.550 8.550, label: {en: B2 to C, nl: B2 tot C}}

signals:
  Gro-uitrij: {track: south, km: 5.800, facing: east, label: {en: Groenekan exit, nl: Groenekan uitrij}}
  Av: {track: south, km: 7.400, facing: east, type: distant}
  A1: {track: south, km: 8.400, facing: east}
  D1v: {track: south, km: 8.400, facing: east, type: distant}
  D1H: {track: south, km: 9.100, facing: east}
  D1G: {track: south, km: 9.100, facing: east}
  D4GH: {track: four, km: 9.100, facing: east}
  bord-II: {track: north, km: 9.100, facing: east, type: board, label: {en: board II, nl: bord II}}
  Dld-inrij-hoofd: {track: south, km: 11.400, facing: east, label: {en: Dld entry main, nl: Dld inrij hoofd}}
  Dld-inrij-midden: {track: middle, km: 11.400, facing: east, label: {en: Dld entry middle, nl: Dld inrij midden}}

  Dld-uitrij-hoofd: {track: north, km: 11.400, facing: west, label: {en: Dld exit main, nl: Dld uitrij hoofd}}
  Dld-uitrij-midden: {track: middle, km: 11.400, facing: west, label: {en: Dld exit middle, nl: Dld uitrij midden}}
  Ev: {track: north, km: 10.550, facing: west, type: distant}
  Fv: {track: middle, km: 10.550, facing: west, type: distant}
  E: {track: north, km: 9.550, facing: west}
  BvH: {track: north, km: 9.550, facing: west, type: distant}
  F24: {track: middle, km: 9.550, facing: west}
  BvG: {track: middle, km: 9.550, facing: west, type: distant}
  bord-I: {track: south, km: 8.700, facing: west, type: board, label: {en: board I, nl: bord I}}
  stoplantaren-4: {track: four, km: 8.700, facing: west, type: board, form: lantern, label: {en: lantern 4, nl: lantaren 4}}
  B2: {track: north, km: 8.650, facing: west}
  Cv: {track: north, km: 8.650, facing: west, type: distant}
  C: {track: north, km: 7.650, facing: west}
  Gro-inrij: {track: north, km: 5.800, facing: west, label: {en: Groenekan entry, nl: Groenekan inrij}}

# These two arms share a mast. The lie of the points ahead decides which one applies to a train.
stops:
  D1H: {signal: D1H, applies: wissel 22 normal}
  D1G: {signal: D1G, applies: wissel 22 reversed}

# Reconstructed, and only drawn. The platform is an island.
scenery:
  - {kind: platform, beside: north 8.720 9.090, side: below}
  - {kind: platform, beside: south 8.720 9.090, side: above}
  - {kind: station, beside: south 8.960 9.020, side: above}
  - {kind: box, beside: north 8.890 8.910, side: below}
  - {kind: shed, beside: three 8.800 8.860, side: above}
  - {kind: platform, beside: north 11.550 11.950, side: above}
  - {kind: platform, beside: south 11.550 11.950, side: below}
