about: >
  A lamp that announces a train until it is answered or has passed the signal, with a buzzer that
  the button at the lamp silences.
parameters:
  id: the lamp and its button
  label: their plate
  at: their place on the tableau
  zone: a first-axle section from the announcing joint to the signal
  answered-by: what the operator does that puts the lamp out
  buzzer: the schel
  silent-while: no buzzer while this is so
optional:
  also-while: []    # While any of these holds, the lamp stays lit after the train has left the zone.

elements:
  lampje $id:
    {label: $label, colour: yellow, at: $at, about: {en: a train is announced, nl: er is een trein aangekondigd}}
  knop $id: {label: $label, group: Aankondiging, at: $at, about: {en: silences the buzzer, nl: zet de zoemer af}}

flags:
  $id-announced: {while: {any: [sectie $zone occupied, $also-while]}}
  $id-buzzing: {while: $id-announced and not ($silent-while)}

shows:
  lampje $id lit: $id-announced
  schel $buzzer ringing: $id-buzzing

rules:
  # A second train may enter while the zone is still occupied, so a first axle announces a train too.
  - {when: [head sectie $zone, occupy sectie $zone], do: [raise $id-announced, raise $id-buzzing]}
  - {when: press knop $id, do: drop $id-buzzing}
  - {when: $answered-by, do: drop $id-announced}
