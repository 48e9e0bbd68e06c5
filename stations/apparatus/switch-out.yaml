about: Switches one pair of tracks out, so that its signals work automatically in the direction that is set.
parameters:
  id: the pair
  source: where the regulation gives it
  knob: the knob that switches it out
  button: held to free that knob
  label: the button's plate
  normal: knobs that must be normal, and are held
  right-hand: true while both lines run right-hand
  left-hand: true while both run left-hand
  right-signal: the signal that works right-hand
  right-route: the route whose conditions it obeys
  right-clear: sections that must be clear to switch in
  left-signal: see right-signal
  left-route: see right-route
  left-clear: see right-clear
optional:
  locking: $source    # The source of what the knob holds, if the regulation lacks that.
  right-added: []     # Further sections that must be clear, by our own addition.
  left-added: []
  after: []           # Knobs that must be switched out first.
  before: []          # Knobs that must be switched in first.
  holds: []
  group: ""

elements:
  stelknop $knob:
    {label: uitsch. $id, positions: [normal, L], group: $group, about: {en: switches tracks $id out, nl: schakelt de sporen $id uit}}
  sper $knob:
    {group: $group, about: {en: "when white, the knob may be turned", nl: "bij wit: de knop mag worden gedraaid"}}
  knop $button:
    {label: $label, purpose: hold, field: $knob, group: In- en uitschakelen, about: {en: hold it to free knob $knob, nl: ingedrukt houden maakt knop $knob vrij}}
  knop nood-$knob:
    sealed: true
    purpose: emergency
    label: Nood $knob
    field: $knob
    group: In- en uitschakelen
    about: {en: switches in despite occupation, nl: inschakelen ondanks bezetting}

flags:
  uit-$id-turned: {while: knop $button held}
  uit-$id-forced: {while: knop $button held and not uit-$id-turned}

conditions:
  uit-$id-allowed: [stelknop $after L, stelknop $normal normal, ($right-hand) or ($left-hand), $holds]
  uit-$id-empty:
    - not ($right-hand) or sectie $right-clear,$right-added clear
    - not ($left-hand) or sectie $left-clear,$left-added clear

shows:
  sper $knob white:
    - knop $button held and not uit-$id-turned
    - any:
        - stelknop $knob normal and uit-$id-allowed
        - stelknop $knob L and stelknop $before normal and (uit-$id-empty or uit-$id-forced)
  sein $right-signal proceed: [stelknop $knob L, $right-hand, $right-route-conditions]
  sein $left-signal proceed: [stelknop $knob L, $left-hand, $left-route-conditions]

locks:
  - while: stelknop $knob L
    holds: uit-$id-allowed
    because: {en: tracks $id switched out, nl: sporen $id uitgeschakeld}
    source: $locking

rules:
  - when: set stelknop $knob
    needs: [knop $button held, not uit-$id-turned]
    because:
      en: each turn needs the button pressed anew and held
      nl: voor elke draai moet de drukknop opnieuw worden ingedrukt en vastgehouden
    source: $source
    do: raise uit-$id-turned
  - when: set stelknop $knob normal
    needs:
      any:
        - ["not ($right-hand) or sectie $right-clear clear", "not ($left-hand) or sectie $left-clear clear"]
        - uit-$id-forced
    because: &no-train
      en: no train may be approaching or passing the automatic signal
      nl: er mag geen trein het automatische sein naderen of passeren
    source: $source
  - {when: set stelknop $knob normal, needs: uit-$id-empty or uit-$id-forced, because: *no-train, source: ours}
  - {when: press knop nood-$knob, do: raise uit-$id-forced}
