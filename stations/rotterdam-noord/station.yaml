format: 1
title: Rotterdam Noord Goederen
about:
  en: A goods yard with an electric knob frame and a tableau, beside a double line that can be worked both ways. The layout and the locking are reconstructed.
  nl: Een goederenemplacement met een elektrisch knoppentoestel en een tableau, aan dubbelspoor dat in beide richtingen bereden kan worden. Het sporenplan en de sluitingen zijn gereconstrueerd.
include: [layout.yaml, frame.yaml, routes.yaml, lines.yaml, switching-out.yaml, tableau.yaml]
km-rises: west
signal-form: light

posts:
  T: {title: {en: Dispatcher, nl: Treindienstleider}, role: dispatcher, km: 48.600, view: [41.300, 54.400]}
  Gd: {title: Gouda, role: neighbour, km: 41.190, view: [41.180, 47.450]}
  Rtd: {title: Rotterdam (Hillegersberg), role: neighbour, km: 54.510, view: [49.850, 54.520]}
