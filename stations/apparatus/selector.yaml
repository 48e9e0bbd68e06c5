about: A selector knob, which picks the track for a signal knob and is held by it.
parameters:
  id: the selector
  positions: its positions
  knob: the signal knob
  about: what it picks
optional:
  others: []    # The other selectors of that knob.
  label: ""
  group: ""

elements:
  stelknop $id: {label: $label, positions: $positions, purpose: selector, about: $about, group: $group}
  sper $id:
    {group: $group, about: {en: "when blue, the selector is held", nl: "bij blauw: de keuzeknop ligt vast"}}

shows:
  sper $id blue: stelknop $id,$knob reversed

locks:
  - while: stelknop $id reversed
    holds: stelknop $others normal
    because: {en: one selector of a group at a time, nl: één keuzeknop van een groep tegelijk}
  - while: stelknop $knob reversed
    holds-any: stelknop $id reversed
    because:
      en: the signal knob needs a track selected and then holds the selector
      nl: de seinknop vereist een gekozen spoor en houdt de keuzeknop dan vast
