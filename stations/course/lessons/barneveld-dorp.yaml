format: 1
title: {en: The neighbour at Dorp, nl: Buurpost Barneveld Dorp}
about:
  en: You work Barneveld Dorp, at the other end of the single line. The timetable is invented.
  nl: U bedient Barneveld Dorp, aan het andere eind van het enkelspoor. De dienstregeling is verzonnen.
stations: [barneveld]
start: "14:30"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3694,stopping,60,Bnd,14:30:01,,,14:35,a
  3695,stopping,60,b,14:33,,,14:40,Bnd
lesson:
  post: Bnd
  stage: first-train
  goal:
    en: Send train 3694 to the junction, and take train 3695 from it.
    nl: Stuur trein 3694 naar de splitsing en neem trein 3695 vandaar aan.
  before:
    - title: {en: To send a train, nl: Een trein sturen}
      text:
        en: >-
          Ring, wait for the block window to turn white, and clear the exit signal. Behind the train, put the signal
          back and block that window together with the single-line window.
        nl: >-
          Wek, wacht tot het blokvenster wit wordt en zet het uitrijsein veilig. Zet achter de trein het sein terug, en
          bedien dat venster samen met het enkelspoorvenster.
      show: [venster blok, venster enkelspoor, handel uitrij]
    - title: {en: To take a train, nl: Een trein aannemen}
      text:
        en: >-
          The single-line window alone releases the junction, and you can then send nothing. When the train is in and
          your entry signal is back, report it in with the other two windows.
        nl: >-
          Met het enkelspoorvenster alleen ontblokt u de splitsing; zelf kunt u dan niets sturen. Is de trein binnen en
          uw inrijsein terug, meld hem dan terug met de andere twee vensters.
      show: [venster enkelspoor, venster voorbijgang, venster voorbijgang-sper, handel inrij]
  after:
    - ask: single-line
