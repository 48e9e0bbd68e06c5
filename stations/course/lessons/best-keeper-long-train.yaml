format: 1
title: {en: "Barriers free, train not gone", nl: "De bomen vrij, de trein nog niet weg"}
about:
  en: >-
    A very long goods train runs through to Boxtel. You will open too soon, on purpose, and that is not held against you.
    The timetable is invented.
  nl: >-
    Er rijdt een heel lange goederentrein door naar Boxtel. U opent met opzet te vroeg, en dat telt niet als fout. De
    dienstregeling is verzonnen.
stations: [best]
start: "10:00"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to
  45012,goods,700,30,Ehv,10:00:01,I,,10:12,Btl
lesson:
  post: Ovw
  stage: experiment
  goal:
    en: Find out whether a red repeater means that the train has gone.
    nl: Ontdek of een rood venstertje betekent dat de trein weg is.
  before:
    - title: {en: The third bell, nl: De derde schel}
      text:
        en: >-
          This bell and its lamps are only a warning, of a train from Eindhoven or one that leaves track I for Boxtel. A
          train from Eindhoven may well stop at the platform. Do nothing until the dispatcher asks with “n. Btl”.
        nl: >-
          Deze schel en zijn lampjes waarschuwen alleen, voor een trein van Eindhoven of een die van spoor I naar Boxtel
          vertrekt. Een trein van Eindhoven kan best aan het perron stoppen. Doe niets tot de treindienstleider het vraagt
          met “n. Btl”.
      show: [schel v-ehv-of-n-btl-v-sp-i, lampje sp-i-v-ehv-of-n-btl, lampje sp-ii-3-v-ehv]
  steps:
    - when: sectie w1A occupied and venstertje medewerking-n-btl red
      do: set bomen 1-2 open
      say:
        en: The repeater is red again, so the lock is off. Open without looking at the road.
        nl: Het venstertje is weer rood, dus de bomen zijn vrij. Open zonder naar de overweg te kijken.
      then:
        - idea: whole-train
          title: {en: Half the train was still to come, nl: De halve trein moest nog komen}
          text:
            en: >-
              The engine ends your consent, some 300 metres beyond the road. This train is 700 metres long. Only your eyes
              guard the rest of it.
            nl: >-
              De locomotief beëindigt uw medewerking, ruim 300 meter voorbij de weg. Deze trein is 700 meter lang. Op de
              rest moet u zelf letten.
          show: [overweg 48.677]
  after:
    - ask: level-crossing
