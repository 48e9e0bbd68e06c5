about: A signal knob with its two windows. At 45 it locks a route (knob-route); at 90 it clears the signal.
parameters:
  post: where the frame stands
  id: the knob
  positions: its positions
  nood: the sealed button that releases it
  about: what it works
optional:
  on-sight:     # While this is so, turning to 90 gives the aspect on-sight.
  bell:         # Rings from the release until the knob is normal.
  label: ""
  group: ""

elements:
  stelknop $id: {label: $label, positions: $positions, purpose: signal, about: $about, group: $group}
  koppelstroom $id:
    {group: $group, about: {en: "when white, the knob may go on to 90", nl: "bij wit: de knop mag door naar 90"}}
  sper $id:
    {group: $group, about: {en: "when blue, the route is locked", nl: "bij blauw: de rijweg ligt vast"}}

apparatus:
  - {kind: route-lock, name: $post-$id, control: stelknop $id, free: sper $id white}

flags:
  $post-$id-on-sight: {while: stelknop $id 90}

conditions:
  $post-$id-unused: not $post-$id-passed and not $post-$id-released
  $post-$id-waives: {any: [$post-$id-on-sight, stelknop $id 45 and ($on-sight)]}

shows:
  sper $id blue: stelknop $id reversed and not $post-$id-released
  schel $bell ringing: $post-$id-released

rules:
  - when: set stelknop $id 90
    needs: $post-$id-unused
    because:
      en: one setting passes one train; turn the knob to normal and set the route anew
      nl: één trein per instelling; draai de knop terug en stel de rijweg opnieuw in
  - {when: set stelknop $id 90, if: $on-sight, do: raise $post-$id-on-sight}
  - {when: press knop $nood, do: raise $post-$id-released}
