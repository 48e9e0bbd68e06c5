format: 1
title: {en: Keeping the crossing, nl: Wachter aan de overweg}
about:
  en: >-
    You keep the level crossing at Best. A train comes from Boxtel, and later one leaves for Boxtel. The timetable is
    invented.
  nl: >-
    U bewaakt de overweg in Best. Er komt een trein van Boxtel, en later vertrekt er een naar Boxtel. De dienstregeling is
    verzonnen.
stations: [best]
start: "09:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  511,through,240,Btl,09:00:01,II,,09:04,Ehv
  3622,stopping,120,,09:00:01,I,,09:08,Btl
lesson:
  post: Ovw
  stage: first-train
  goal:
    en: Close the road for a train each way, and open it again behind each.
    nl: Sluit de overweg voor een trein uit elke richting, en open hem daarachter weer.
  before:
    - idea: level-crossing
      show: [bomen 1-2]
    - title:
        en: A bell, a button, the barriers
        nl: Schel, knop, bomen
      text:
        en: >-
          The bell “v. Btl” means a train from Boxtel, and “n. Btl” one that wants to leave for Boxtel. Press the button
          that goes with that bell, and close the barriers.

          The button gives your consent, a promise to keep the road shut. Without it the dispatcher, at post T, cannot clear
          the signal.
        nl: >-
          De schel “v. Btl” betekent een trein van Boxtel, en “n. Btl” een trein die naar Boxtel wil vertrekken. Druk op de
          knop die bij die schel hoort, en sluit de bomen.

          Met de knop geeft u medewerking, de belofte dat de weg dicht blijft. Zonder die belofte krijgt de
          treindienstleider, op post T, het sein niet veilig.
      show: [schel v-btl, schel n-btl, knop]
  steps:
    - when: venstertje medewerking-v-btl white and overweg 48.677 closed
      do: set bomen 1-2 open
      refused: true
      say:
        en: There is no train in sight, and a cyclist is in a hurry. Try to open.
        nl: Er is nog geen trein te zien, en een fietser heeft haast. Probeer te openen.
      then:
        - title: {en: Your promise is locked, nl: Uw belofte ligt vast}
          text:
            en: >-
              The driver will be given a clear signal on your word. So while this repeater is white, the barriers stay down.
              The train turns it red again, and only then does the bell stop.
            nl: >-
              De machinist krijgt op uw woord een veilig sein. Zolang dit venstertje wit is, blijven de bomen dus dicht. De
              trein maakt het weer rood, en pas dan zwijgt de schel.
          show: [venstertje medewerking-v-btl]
  after:
    - ask: consent
