# Reconstructed, except for the names and the kilometres of the three crossings.
post: T

tracks:
  siding: {from: 18.100, to: 18.270, row: 0}
  three: {from: 17.750, to: 18.315, row: 1}
  two: {from: 17.700, to: 18.360, row: 2}
  main: {from: 12.100, to: 31.900, row: 3}

sporen:
  I: main 17.810 18.220
  II: two 17.810 18.220
  3: three 17.810 18.220

lines:
  Hno: {title: Heino, in: main, out: main, start: 12.690, double-beyond: 12.700, post: Hno}
  Nvd: {title: Nijverdal, in: main, out: main, start: 31.310, double-beyond: 31.300, post: Nvd}

points:
  1: {track: main, km: 17.700, branch: two, section: [17.690, 17.740], worked-by: handel 1}
  2: {track: two, km: 17.750, branch: three, section: [17.740, 17.790], worked-by: handel 2}
  7: {track: three, km: 18.270, branch: siding, section: [18.255, 18.280]}
  8: {track: two, km: 18.315, branch: three, section: [18.280, 18.325], worked-by: handel 8}
  9: {track: main, km: 18.360, branch: two, section: [18.325, 18.370], worked-by: handel 9}

crossings:
  16.895: {km: 16.895}
  18.246: {km: 18.246, worked-by: bomen 18.246}
  18.382: {km: 18.382, worked-by: bomen 18.382}

# A train towards Heino has cleared points 1 or 9 when its last axle passes these joints.
joints:
  voorbij-1: {km: 17.690}
  voorbij-9: {km: 18.325}

signals:
  Hno-uitrij: {track: main, km: 12.700, facing: east, label: {en: Heino exit, nl: Heino uitrij}}
  Hno-inrij: {track: main, km: 12.700, facing: west, label: {en: Heino entry, nl: Heino inrij}}
  Av: {track: main, km: 16.450, facing: east, type: distant}
  A1-3: {track: main, km: 17.450, facing: east}
  B1-2:
    track: [main, two]
    km: 17.810
    facing: west
    order: &art-8
      speed: 70
      until: 16.895
      note:
        en: at most 70 km/h as far as the crossing at km 16.895 (art. 8)
        nl: ten hoogste 70 km/h tot de overweg in km 16.895 (art. 8)
  B3: {track: three, km: 17.810, facing: west, order: *art-8}
  C1-2: {track: [main, two], km: 18.220, facing: east}
  C3: {track: three, km: 18.220, facing: east}
  D1-3: {track: main, km: 18.650, facing: west, form: light}
  Dv: {track: main, km: 19.650, facing: west, type: distant, form: light}
  Nvd-uitrij: {track: main, km: 31.300, facing: west, label: {en: Nijverdal exit, nl: Nijverdal uitrij}}
  Nvd-inrij: {track: main, km: 31.300, facing: east, label: {en: Nijverdal entry, nl: Nijverdal inrij}}

# A signal that serves two tracks lets only the train on the track of the set route go.
stops:
  B1: {signal: B1-2, track: main, proceed: sein B1-2 proceed and route to-hno-I set}
  B2: {signal: B1-2, track: two, proceed: sein B1-2 proceed and route to-hno-II set}
  C1: {signal: C1-2, track: main, proceed: sein C1-2 proceed and route to-nvd-I set}
  C2: {signal: C1-2, track: two, proceed: sein C1-2 proceed and route to-nvd-II set}

# Reconstructed, and only drawn. The bridge is that of key H.Br.
scenery:
  - {kind: platform, beside: main 17.830 18.210, side: below}
  - {kind: platform, beside: two 17.830 18.210, side: below}
  - {kind: station, beside: main 17.900 17.960, side: below}
  - {kind: box, beside: main 18.090 18.110, side: below}
  - {kind: shed, beside: three 17.960 18.020, side: above}
  - {kind: bridge, beside: main 17.590 17.610}
  - {kind: platform, beside: main 12.200 12.650, side: above}
  - {kind: platform, beside: main 31.350 31.800, side: below}
