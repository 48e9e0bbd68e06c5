format: 1
title: Best
about:
  en: An electric knob frame of 1962 on a double line with automatic block, and a crossing keeper. The layout is reconstructed.
  nl: Een elektrisch knoppentoestel uit 1962 aan dubbelspoor met automatisch blok, en een overwegwachter. Het sporenplan is gereconstrueerd.
include: [layout.yaml, frame.yaml, keeper.yaml]
signal-form: light

posts:
  T: {title: {en: Dispatcher, nl: Treindienstleider}, role: dispatcher, km: 49.380, view: [43.000, 54.500]}
  Ovw: {title: {en: Crossing keeper, nl: Overwegwachter}, role: keeper, km: 48.677, view: [48.000, 49.300]}
