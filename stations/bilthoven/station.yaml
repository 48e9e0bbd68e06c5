format: 1
title: Bilthoven
about:
  en: A mechanical frame of 1961 with one-way block on the main tracks and a reversible middle track. The layout is reconstructed.
  nl: Een mechanisch handeltoestel uit 1961 met blokstelsel III op de hoofdsporen en een middenspoor voor beide richtingen. Het sporenplan is gereconstrueerd.
include: [layout.yaml, frame.yaml, block.yaml]
joint-offset: 10

posts:
  T: {title: {en: Dispatcher, nl: Treindienstleider}, role: dispatcher, km: 8.900, view: [5.850, 11.350]}
  Gro: {title: Groenekan Oost, role: neighbour, km: 5.700, view: [5.100, 8.450]}
  Dld: {title: Den Dolder, role: neighbour, km: 11.500, view: [9.500, 12.100]}
