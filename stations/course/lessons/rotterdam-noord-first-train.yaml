format: 1
title: {en: Straight through to Gouda, nl: Rechtdoor naar Gouda}
about:
  en: >-
    A fast train is leaving Rotterdam. Nobody asks you first, because the line has automatic block. The timetable is
    invented.
  nl: >-
    Uit Rotterdam vertrekt een sneltrein. Niemand vraagt u iets, want de baan heeft automatisch blok. De dienstregeling
    is verzonnen.
stations: [rotterdam-noord]
start: "09:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  502,through,240,e,09:00:01,d,,09:05,a
lesson:
  post: T
  stage: first-train
  goal:
    en: Let train 502 run through from line e, over track d, to line a.
    nl: Laat trein 502 doorrijden van spoor e, over spoor d, naar spoor a.
  before:
    - title: {en: The buzzer, nl: De zoemer}
      text:
        en: >-
          The yellow lamp “van Rotterdam RS” announces a train on the right-hand track. Its button silences the buzzer.
          The lamp stays lit until you clear the entry signal, so that you cannot forget the train.
        nl: >-
          Het gele lampje “van Rotterdam RS” kondigt een trein op het rechterspoor aan. Met de knop zet u de zoemer af.
          Het lampje blijft branden tot u het inrijsein op veilig zet, zodat u de trein niet vergeet.
      show: [lampje van-rotterdam-rs, knop van-rotterdam-rs]
    - title: {en: "Two routes, each with a selector", nl: "Twee rijwegen, elk met een keuzeknop"}
      text:
        en: >-
          The points already lie for the main line. Selector 20 and knob 23 bring the train onto d. Selector 79 and knob
          76 take it on to a. When the bell rings behind the train, turn that knob back, and then its selector.
        nl: >-
          De wissels liggen al voor het hoofdspoor. Keuzeknop 20 en knop 23 brengen de trein op d. Keuzeknop 79 en knop
          76 laten hem door naar a. Gaat achter de trein de schel, draai dan die knop terug en daarna zijn keuzeknop.
      show: [stelknop 20, stelknop 23, stelknop 79, stelknop 76]
  after:
    - ask: power-frame
