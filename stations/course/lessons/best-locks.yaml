format: 1
title: {en: Try to beat the frame, nl: Probeer het toestel te slim af te zijn}
about:
  en: >-
    A train comes from Boxtel, and you get in its way as best you can. Whatever the coach asks you to try is not held
    against you. The timetable is invented.
  nl: >-
    Er komt een trein van Boxtel, en u zit hem dwars waar u kunt. Wat de coach u laat proberen, telt niet als fout. De
    dienstregeling is verzonnen.
stations: [best]
start: "10:30"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to
  45001,goods,300,60,Btl,10:30:01,II,10:37,,
lesson:
  post: T
  stage: experiment
  goal:
    en: Try four dangerous things around one train, and see what refuses each.
    nl: Probeer vier gevaarlijke dingen rond één trein, en kijk wat u telkens tegenhoudt.
  before:
    - idea: stopping-distance
      text: {en: First clear signal 2 for the train as usual., nl: Zet eerst gewoon sein 2 op veilig voor de trein.}
      show: [sein 2]
  steps:
    - when: sein 2 proceed
      do: set stelknop 7 reversed
      refused: true
      say:
        en: The train is coming at full speed. Try to turn it off to track 3.
        nl: De trein nadert op volle snelheid. Probeer hem naar spoor 3 te sturen.
    - when: sein 2 proceed
      do: set stelknop 15 normal
      refused: true
      say:
        en: A lorry is hooting. Try to raise a barrier for it.
        nl: Er toetert een vrachtwagen. Probeer een boom voor hem te openen.
      then:
        - title: {en: One knob holds them all, nl: Eén knop houdt ze allemaal vast}
          text:
            en: >-
              From 45° on, the signal knob holds its points, your barriers, and every signal knob whose route would meet
              this one.
            nl: Vanaf 45° houdt de seinknop zijn wissels vast, uw bomen, en elke seinknop waarvan de rijweg deze zou raken.
          show: [stelknop 1, stelknop 7, stelknop 15, stelknop 16]
    - when: stelknop 1 L45 and T-1-passed and sper 1 blue
      do: set stelknop 1 normal
      refused: true
      say:
        en: The train has passed the signal. Try to give up its route while it is still on the points.
        nl: De trein is het sein voorbij. Probeer zijn rijweg op te heffen terwijl hij nog op de wissels rijdt.
    - when: stelknop 1 L45 and T-1-passed
      do: set stelknop 1 L90
      refused: true
      say:
        en: The route is still set. Try to clear the signal again, for a train behind.
        nl: De rijweg ligt er nog. Probeer het sein opnieuw op veilig te zetten, voor een volgende trein.
      then:
        - title:
            en: One setting, one train
            nl: Eén instelling, één trein
          text:
            en: >-
              The train put the signal back by itself, and K stays blue. For another train you must go back to normal and
              begin again. That is your moment to look whether the track is empty.
            nl: >-
              De trein heeft het sein zelf op stop gebracht, en K blijft blauw. Voor een volgende trein moet de knop eerst
              terug naar normaal. Dat is uw moment om te kijken of het spoor vrij is.
          show: [koppelstroom 1]
  after:
    - ask: stopping-distance
