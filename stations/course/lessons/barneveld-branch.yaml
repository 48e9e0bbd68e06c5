format: 1
title: {en: The branch to Dorp, nl: De zijlijn naar Dorp}
about:
  en: >-
    A railcar runs from Amersfoort to Barneveld Dorp, and another comes back. Neither passes your own signals. The
    timetable is invented.
  nl: >-
    Een motorrijtuig rijdt van Amersfoort naar Barneveld Dorp, en een ander komt terug. Geen van beide passeert uw eigen
    seinen. De dienstregeling is verzonnen.
stations: [barneveld]
start: "11:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3611,stopping,60,b,11:00:01,,,11:07,Bnd
  3612,stopping,60,Bnd,11:12,,,11:17,a
lesson:
  post: T
  stage: special-moves
  goal:
    en: Pass train 3611 onto the single line, and train 3612 from it to Amersfoort.
    nl: Laat trein 3611 het enkelspoor op, en trein 3612 vandaar naar Amersfoort.
  before:
    - title: {en: "Your line, his signals", nl: "Uw baan, zijn seinen"}
      text:
        en: >-
          You have the instrument for the single line, but post I has its signals. So you can command a train to Dorp
          only once Dorp has freed window 1. When post I gives the command back, 1b comes free, and you block 1, 1b and
          2 behind the train.
        nl: >-
          U hebt het bloktoestel van het enkelspoor, maar post I heeft de seinen. U kunt dus pas opdracht naar Dorp
          geven als Dorp venster 1 heeft vrijgemaakt. Geeft post I de opdracht terug, dan komt 1b vrij en bedient u
          achter de trein 1, 1b en 2.
      show: [venster 1, venster 1b, venster 2, trekker 24]
    - title: {en: From Dorp, nl: Van Dorp}
      text:
        en: >-
          Window 2 alone releases Dorp. The train runs straight on to Amersfoort, so take line a and give the command as
          it comes. Report it in with window 3.
        nl: >-
          Met venster 2 alleen ontblokt u Dorp. De trein rijdt door naar Amersfoort, dus neem spoor a en geef de
          opdracht als hij nadert. Met venster 3 meldt u hem terug.
      show: [venster 2, venster 3, trekker 17]
  after:
    - ask: single-line
