# Reconstructed, except for the names and the kilometres of the announcing joints, 756 and 188.
# Kilometres rise westwards, from Gouda to Rotterdam.
post: T

tracks:
  six: {from: 48.580, to: 49.220, row: 0}
  four: {from: 48.660, to: 49.480, row: 1}
  three: {from: 48.100, to: 50.400, row: 2}   # Sporen 2, 3, s and q.
  ade: {from: 41.180, to: 54.520, row: 3}     # Line a, spoor d and line e.
  one: {from: 47.550, to: 48.330, row: 4}
  bcf: {from: 41.180, to: 54.520, row: 5}     # Line b, spoor c and line f.
  x1: {from: 47.500, to: 47.580}
  x3: {from: 48.300, to: 48.380}
  x5: {from: 48.460, to: 48.540}
  x31: {from: 49.560, to: 49.640}
  x33: {from: 49.720, to: 49.800}

sporen:
  1: one 47.640 48.240
  2: three 48.100 48.480
  3: three 48.720 49.420
  4: four 48.720 49.420
  6: six 48.720 49.220
  c: bcf 47.640 49.680
  d: ade 48.720 49.420
  s: three 49.620 50.000
  q: three 50.000 50.400

lines:
  a: {title: {en: "Gouda, line a", nl: "Gouda, spoor a"}, in: ade, out: ade, start: 41.190, double-beyond: 41.200, post: Gd}
  b: {title: {en: "Gouda, line b", nl: "Gouda, spoor b"}, in: bcf, out: bcf, start: 41.190, double-beyond: 41.200, post: Gd}
  e: {title: {en: "Rotterdam, line e", nl: "Rotterdam, spoor e"}, in: ade, out: ade, start: 54.510, double-beyond: 54.500, post: Rtd}
  f: {title: {en: "Rotterdam, line f", nl: "Rotterdam, spoor f"}, in: bcf, out: bcf, start: 54.510, double-beyond: 54.500, post: Rtd}

points:
  1A: {track: bcf, km: 47.500, branch: x1, section: w1A, worked-by: stelknop 28, seconds: 3}
  1B: {track: one, km: 47.580, branch: x1, section: w1B, worked-by: stelknop 28, seconds: 3}
  3A: {track: one, km: 48.300, branch: x3, section: w3A, worked-by: stelknop 29, seconds: 3}
  3B: {track: ade, km: 48.380, branch: x3, section: w3B, worked-by: stelknop 29, seconds: 3}
  5A: {track: ade, km: 48.460, branch: x5, section: w5A, worked-by: stelknop 33, seconds: 3}
  5B: {track: three, km: 48.540, branch: x5, section: w5B, worked-by: stelknop 33, seconds: 3}
  7: {track: three, km: 48.580, branch: six, section: w5B, worked-by: stelknop 34, seconds: 3}
  11: {track: six, km: 48.660, branch: four, section: w11, worked-by: stelknop 36, seconds: 3}
  29: {track: three, km: 49.480, branch: four, branch-lie: normal, section: w29, worked-by: stelknop 63, seconds: 3}
  31A: {track: three, km: 49.560, branch: x31, section: w31, worked-by: stelknop 60, seconds: 3}
  31B: {track: ade, km: 49.640, branch: x31, section: w31, worked-by: stelknop 60, seconds: 3}
  33A: {track: ade, km: 49.720, branch: x33, section: w33A, worked-by: stelknop 61, seconds: 3}
  33B: {track: bcf, km: 49.800, branch: x33, section: w33B, worked-by: stelknop 61, seconds: 3}

joints:
  w29: {track: three, km: 49.520}

sections:
  a3: {on: ade 41.200 44.800, label: {en: "line a, block 3", nl: "spoor a, blok 3"}}
  a2: {on: ade 44.800 47.023, label: {en: "line a, block 2", nl: "spoor a, blok 2"}}
  a1: {on: ade 47.023 48.240, label: {en: "line a, block 1", nl: "spoor a, blok 1"}}
  b2: {on: bcf 41.200 44.800, label: {en: "line b, block 2", nl: "spoor b, blok 2"}}
  b1: {on: bcf 44.800 47.400, label: {en: "line b, block 1", nl: "spoor b, blok 1"}}
  w1A: [bcf 47.400 47.640, x1 47.500 47.540]
  w1B: [one 47.550 47.640, x1 47.540 47.580]
  1: one 47.640 48.240
  c: bcf 47.640 49.680
  w3A: [one 48.240 48.330, x3 48.300 48.340]
  w3B: [ade 48.240 48.420, x3 48.340 48.380]
  w5A: [ade 48.420 48.720, x5 48.460 48.500]
  w5B: [three 48.480 48.720, x5 48.500 48.540, six 48.580 48.620]
  w11: [six 48.620 48.720, four 48.660 48.720]
  d: ade 48.720 49.420
  3: three 48.720 49.420
  4: four 48.720 49.420
  w29: [three 49.420 49.520, four 49.420 49.480]
  w31: [ade 49.420 49.680, three 49.520 49.620, x31]
  w33A: [ade 49.680 49.900, x33 49.720 49.760]
  w33B: [bcf 49.680 49.900, x33 49.760 49.800]
  e1: {on: ade 49.900 50.900, label: {en: "line e, block 1", nl: "spoor e, blok 1"}}
  e2: {on: ade 50.900 54.500, label: {en: "line e, block 2", nl: "spoor e, blok 2"}}
  f1: {on: bcf 49.900 51.018, label: {en: "line f, block 1", nl: "spoor f, blok 1"}}
  f2: {on: bcf 51.018 54.500, label: {en: "line f, block 2", nl: "spoor f, blok 2"}}
  # Each runs from the joint that announces a train to the signal at which the announcement ends.
  b-to-2: {on: bcf 43.523 47.400, going: west, first-axle: true, label: {en: announcement from b to 2, nl: aankondiging van b tot 2}}
  b-to-28: {on: bcf 43.523 49.680, going: west, first-axle: true, label: {en: announcement from b to 28, nl: aankondiging van b tot 28}}
  a-to-4: {on: ade 43.682 48.240, going: west, first-axle: true, label: {en: announcement from a to 4, nl: aankondiging van a tot 4}}
  a-to-46: {on: ade 43.682 49.420, going: west, first-axle: true, label: {en: announcement from a to 46, nl: aankondiging van a tot 46}}
  e-to-64: {on: ade 49.900 54.120, going: east, first-axle: true, label: {en: announcement from e to 64, nl: aankondiging van e tot 64}}
  f-to-62: {on: bcf 49.900 53.882, going: east, first-axle: true, label: {en: announcement from f to 62, nl: aankondiging van f tot 62}}

signals:
  Gd-uitrij-a: {track: ade, km: 41.200, facing: west, label: {en: Gouda exit a, nl: Gouda uitrij a}}
  Gd-uitrij-b: {track: bcf, km: 41.200, facing: west, label: {en: Gouda exit b, nl: Gouda uitrij b}}
  Pb: {track: bcf, km: 44.800, facing: west}
  4v: {track: ade, km: 47.050, facing: west, type: distant}
  2: {track: bcf, km: 47.400, facing: west}
  4: {track: ade, km: 48.240, facing: west}
  6: {track: one, km: 48.240, facing: west}
  8: {track: three, km: 48.480, facing: west, type: shunt}
  42: {track: four, km: 49.420, facing: west}
  44: {track: three, km: 49.420, facing: west}
  46: {track: ade, km: 49.420, facing: west}
  28: {track: bcf, km: 49.680, facing: west}
  188: {track: bcf, km: 51.018, facing: west}
  Rtd-inrij-e: {track: ade, km: 54.500, facing: west, label: {en: Rtd entry e, nl: Rtd inrij e}}
  Rtd-inrij-f: {track: bcf, km: 54.500, facing: west, label: {en: Rtd entry f, nl: Rtd inrij f}}

  Rtd-uitrij-e: {track: ade, km: 54.500, facing: east, label: {en: Rtd exit e, nl: Rtd uitrij e}}
  Rtd-uitrij-f: {track: bcf, km: 54.500, facing: east, label: {en: Rtd exit f, nl: Rtd uitrij f}}
  Pe: {track: ade, km: 50.900, facing: east}
  58: {track: three, km: 50.000, facing: east, type: shunt}
  62: {track: bcf, km: 49.900, facing: east}
  64: {track: ade, km: 49.900, facing: east}
  50: {track: three, km: 49.620, facing: east, type: shunt}
  20: {track: six, km: 48.720, facing: east}
  22: {track: four, km: 48.720, facing: east}
  24: {track: three, km: 48.720, facing: east}
  26: {track: ade, km: 48.720, facing: east}
  10: {track: bcf, km: 47.640, facing: east}
  12: {track: one, km: 47.640, facing: east}
  756: {track: ade, km: 47.023, facing: east}
  Gd-inrij-a: {track: ade, km: 41.200, facing: east, label: {en: Gouda entry a, nl: Gouda inrij a}}
  Gd-inrij-b: {track: bcf, km: 41.200, facing: east, label: {en: Gouda entry b, nl: Gouda inrij b}}

# 42 and 44 stay clear as far as las w29, but only for the train that is passing them.
flags:
  past-42: {while: stelknop 16 reversed}
  past-44: {while: stelknop 16 reversed}

stops:
  42: {signal: 42, proceed: sein 42 proceed and not past-42, on-sight: sein 42 on-sight and not past-42}
  44: {signal: 44, proceed: sein 44 proceed and not past-44, on-sight: sein 44 on-sight and not past-44}

rules:
  - {when: head sein 42, do: raise past-42}
  - {when: head sein 44, do: raise past-44}

# Reconstructed, and only drawn. A goods yard has no platforms.
scenery:
  - {kind: box, beside: ade 48.590 48.610, side: below}
  - {kind: shed, beside: three 50.150 50.250, side: above}
