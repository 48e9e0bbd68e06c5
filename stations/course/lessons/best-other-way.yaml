format: 1
title: {en: Ask the keeper, nl: Vraag het de wachter}
about:
  en: A stopping train comes from Eindhoven. It will leave over the keeper's crossing. The timetable is invented.
  nl: >-
    Er komt een stoptrein van Eindhoven. Hij vertrekt straks over de overweg van de wachter. De dienstregeling is verzonnen.
stations: [best]
start: "10:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3602,stopping,120,Ehv,10:00:01,I,10:05,10:08,Btl
lesson:
  post: T
  stage: special-moves
  goal:
    en: Bring train 3602 in on track I, and send it on to Boxtel.
    nl: Neem trein 3602 binnen op spoor I, en laat hem vertrekken naar Boxtel.
  before:
    - title: {en: The keeper cannot know, nl: De wachter kan het niet weten}
      text:
        en: >-
          Nothing tells the keeper when a train at your platform is ready to leave. So you ask, with the button “n. Btl”.
          One repeater turns white for the consent, and another when the barriers are down. The signal needs both.
        nl: >-
          Niets vertelt de wachter wanneer een trein aan uw perron wil vertrekken. Daarom vraagt u het, met de knop “n.
          Btl”. Het ene venstertje wordt wit bij de medewerking, het andere als de bomen dicht zijn. Het sein heeft beide
          nodig.
      show: [knop n-btl, venstertje medewerking-n-btl, venstertje slb-1-en-2-gesl]
  after:
    - ask: consent
