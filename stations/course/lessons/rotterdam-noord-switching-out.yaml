format: 1
title: {en: Switching out for the night, nl: Uitschakelen voor de nacht}
about:
  en: >-
    The yard is closing for the night. But one late goods train from Gouda will still need track 1. The timetable is
    invented.
  nl: >-
    Het emplacement gaat dicht voor de nacht. Maar één late goederentrein van Gouda moet nog op spoor 1. De
    dienstregeling is verzonnen.
stations: [rotterdam-noord]
start: "23:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45091,goods,400,b,23:04,1,23:12,,
lesson:
  post: T
  stage: special-moves
  goal:
    en: Switch the tracks from Gouda out, and switch in again in time for train 45091.
    nl: Schakel de sporen van Gouda uit, en schakel op tijd voor trein 45091 weer in.
  before:
    - idea: switching-out
      text:
        en: Knobs 54 and 42 do this for b, c and f. Knobs 55 and 43 do the same for the other direction.
        nl: De knoppen 54 en 42 doen dit voor b, c en f. De knoppen 55 en 43 doen hetzelfde voor de andere richting.
      show: [stelknop 54, stelknop 42]
  steps:
    - do: hold knop in-of-uitschak-sp-b-c
      say:
        en: Begin at the Gouda end. With this button down, window S of knob 54 turns white if all lies normal.
        nl: >-
          Begin aan de kant van Gouda. Met deze knop ingedrukt wordt venster S van knop 54 wit als alles normaal ligt.
    - do: set stelknop 54 L
      say:
        en: Switch out, and watch signal 2 clear by itself.
        nl: Schakel uit, en zie sein 2 vanzelf veilig komen.
    - do: release knop in-of-uitschak-sp-b-c
      say: {en: That end is done., nl: Die kant is klaar.}
    - do: hold knop in-of-uitschak-sp-c-f
      say: {en: Now the Rotterdam end., nl: Nu de kant van Rotterdam.}
    - do: set stelknop 42 L
      say: {en: This makes signal 28 automatic., nl: Hiermee wordt sein 28 automatisch.}
    - do: release knop in-of-uitschak-sp-c-f
      say: {en: Both signals now work without you., nl: Beide seinen werken nu zonder u.}
    - do: set stelknop 28 reversed
      refused: true
      say:
        en: Gouda has a goods train for track 1 after all. Try to lay the points for it.
        nl: Gouda heeft toch nog een goederentrein voor spoor 1. Probeer de wissels daarvoor om te leggen.
      then:
        - title: {en: Switch in while there is time, nl: Schakel in nu het nog kan}
          text:
            en: >-
              Left like this, the train would run straight on to Rotterdam, without even a buzzer. Line b is still
              empty, so you can switch in. Do it the other way round: first knob 42 and then 54, each with its button
              held down.
            nl: >-
              Zo zou de trein doorrijden naar Rotterdam, zonder dat zelfs de zoemer gaat. Spoor b is nog leeg, dus u
              kunt inschakelen. Dat gaat in omgekeerde volgorde: eerst knop 42 en dan 54, elk met zijn drukknop
              ingedrukt.
          show: [stelknop 42, stelknop 54]
  after:
    - ask: switching-out
