# Reconstructed, except for the names and the kilometres of the keeper's crossing and the automatic block.
post: T

tracks:
  north: {from: 43.000, to: 54.500, row: 0}   # Track I, for trains to Boxtel.
  south: {from: 43.000, to: 54.500, row: 1}   # Track II, for trains to Eindhoven.
  three: {from: 48.450, to: 49.330, row: 2}
  siding-5: {from: 48.540, to: 48.620, row: 3}
  siding-9: {from: 49.215, to: 49.300, row: 3}
  x1: {from: 48.310, to: 48.390}
  x3: {from: 48.470, to: 48.550}
  x11: {from: 49.250, to: 49.290}
  x13: {from: 49.330, to: 49.370}

sporen:
  I: north 48.760 49.200
  II: south 48.760 49.200
  3: three 48.760 49.200

lines:
  Btl: {title: Boxtel, in: south, out: north, start: 43.000}
  Ehv: {title: Eindhoven, in: north, out: south, start: 54.500}

points:
  1A: {track: north, km: 48.310, branch: x1, section: [48.260, 48.350], worked-by: stelknop 6, seconds: 3}
  1B: {track: south, km: 48.390, branch: x1, section: [48.350, 48.430], worked-by: stelknop 6, seconds: 3}
  3A: {track: south, km: 48.470, branch: x3, section: [48.430, 48.510], worked-by: stelknop 7, seconds: 3}
  3B: {track: three, km: 48.550, branch: x3, section: [48.510, 48.590], worked-by: stelknop 7, seconds: 3}
  5: {track: three, km: 48.620, branch: siding-5}
  9: {track: three, km: 49.215, branch: siding-9}
  11A: {track: three, km: 49.250, branch: x11, section: [49.230, 49.270], worked-by: stelknop 8, seconds: 3}
  11B: {track: south, km: 49.290, branch: x11, section: [49.270, 49.310], worked-by: stelknop 8, seconds: 3}
  13A: {track: south, km: 49.330, branch: x13, section: [49.310, 49.350], worked-by: stelknop 9, seconds: 3}
  13B: {track: north, km: 49.370, branch: x13, section: [49.350, 49.390], worked-by: stelknop 9, seconds: 3}

crossings:
  48.677: {km: 48.677, worked-by: Ovw bomen 1-2}
  49.400: {km: 49.400, worked-by: [stelknop 15, stelknop 16]}

joints:
  voorbij-1A: {km: 48.260}
  voorbij-overweg: {km: 48.720}
  voorbij-13A: {km: 49.440}

sections:
  P440: south 44.030 45.505
  P455: south 45.505 48.100
  n-btl: {on: north 47.353 48.260, label: {en: first block to Boxtel, nl: eerste blok naar Boxtel}}
  P473: north 43.000 47.353
  860: north 52.301 53.486
  854: north 49.700 52.301
  n-ehv: {on: south 49.440 50.572, label: {en: first block to Eindhoven, nl: eerste blok naar Eindhoven}}
  P505: south 50.572 54.500
  # Trains for Boxtel run over some of the same rails, and are not announced.
  v-btl: {on: [south 44.030 48.720, x3, three 48.550 48.720], going: east, entered: east, label: {en: announcement from Boxtel, nl: aankondiging van Boxtel}}

signals:
  P440: {track: south, km: 44.030, facing: east}
  P455: {track: south, km: 45.505, facing: east}
  P473: {track: north, km: 47.353, facing: west}
  2: {track: south, km: 48.100, facing: east}
  150: {track: north, km: 48.100, facing: east}
  8: {track: north, km: 48.760, facing: west}
  4: {track: south, km: 48.760, facing: west}
  6: {track: three, km: 48.760, facing: west}
  bord-I: {track: north, km: 49.200, facing: east, type: board, label: {en: board I, nl: bord I}}
  12: {track: south, km: 49.200, facing: east}
  14: {track: three, km: 49.200, facing: east}
  16: {track: north, km: 49.700, facing: west}
  P505: {track: south, km: 50.572, facing: east}
  854: {track: north, km: 52.301, facing: west}
  860: {track: north, km: 53.486, facing: west}

apparatus:
  - kind: automatic-signal
    each:
      P440: {protects: P440}
      P455: {protects: P455}
      P473: {protects: P473}
      P505: {protects: P505}
      854: {protects: 854}
      860: {protects: 860}

# Reconstructed, and only drawn.
scenery:
  - {kind: platform, beside: north 48.780 49.180, side: above}
  - {kind: platform, beside: south 48.780 49.180, side: below}
  - {kind: station, beside: north 49.020 49.080, side: above}
  - {kind: hut, beside: north 48.600 48.677, side: above}
  - {kind: box, beside: north 49.370 49.390, side: above}
  - {kind: shed, beside: three 48.960 49.020, side: below}
