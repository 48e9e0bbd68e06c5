format: 1
title: Raalte
about:
  en: A crossing station of 1961 on a single line, with a mechanical frame and block system A. The layout and the locking table are reconstructed.
  nl: Een kruisingsstation uit 1961 aan enkelspoor, met een mechanisch handeltoestel en blokstelsel A. Het sporenplan en de sluitingen zijn gereconstrueerd.
include: [layout.yaml, frame.yaml, block.yaml]
joint-offset: 10

posts:
  T: {title: {en: Dispatcher, nl: Treindienstleider}, role: dispatcher, km: 18.100, view: [12.100, 31.900]}
  Hno: {title: Heino, role: neighbour, km: 12.400, view: [12.100, 17.500]}
  Nvd: {title: Nijverdal, role: neighbour, km: 31.600, view: [18.600, 31.900]}
