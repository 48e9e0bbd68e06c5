format: 1
title: Barneveld-Voorthuizen
about:
  en: A junction of 1967 with two mechanical frames joined by station block, and three kinds of line. The layout is reconstructed.
  nl: Een splitsingsstation uit 1967 met twee mechanische toestellen, stationsblok en drie soorten baanvak. Het sporenplan is gereconstrueerd.
include: [layout.yaml, post-t.yaml, post-i.yaml, station-block.yaml, amersfoort.yaml, block.yaml]
joint-offset: 10

posts:
  T: {title: {en: Dispatcher, nl: Treindienstleider}, role: dispatcher, km: 60.970, view: [57.800, 62.900]}
  I: {title: {en: Signalman of post I, nl: Seinhuiswachter post I}, role: signalman, km: 60.300, view: [55.900, 61.900]}
  Amf: {title: Amersfoort, role: neighbour, km: 53.950, view: [53.900, 60.005]}
  Sto: {title: Stroe, role: neighbour, km: 66.050, view: [61.300, 66.100]}
  Bnd: {title: Barneveld Dorp, role: neighbour, km: 63.050, view: [61.140, 63.100]}
