format: 1
title: {en: The block post at Groenekan, nl: Blokpost Groenekan}
about:
  en: You work Groenekan Oost, at the other end of Bilthoven's line to Utrecht. The timetable is invented.
  nl: >-
    U bedient Groenekan Oost, aan het andere eind van de baan van Bilthoven naar Utrecht. De dienstregeling is
    verzonnen.
stations: [bilthoven]
start: "14:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3631,stopping,120,Gro,14:00:01,I,14:05,14:06,Dld-hoofd
  3632,stopping,120,,14:04,II,,14:07,Gro
lesson:
  post: Gro
  stage: first-train
  goal:
    en: Send train 3631 to Bilthoven, and take train 3632 from it.
    nl: Stuur trein 3631 naar Bilthoven en neem trein 3632 vandaar aan.
  before:
    - title: {en: To send a train, nl: Een trein sturen}
      text:
        en: >-
          Ring Bilthoven. When its release turns your block window white, clear the exit signal and ring again. Behind
          the train, put the signal back and block the window.
        nl: >-
          Wek Bilthoven. Maakt de ontblokking uw blokvenster wit, zet dan het uitrijsein veilig en wek nog eens. Zet
          achter de trein het sein terug en bedien het venster.
      show: [wekker T, venster blok, handel uitrij]
    - title: {en: To take a train, nl: Een trein aannemen}
      text:
        en: >-
          When Bilthoven rings, block these two windows together. Clear the entry signal as the train comes, and put it
          back behind the tail. Both windows then come free without you.
        nl: >-
          Als Bilthoven wekt, bedient u deze twee vensters samen. Zet het inrijsein veilig als de trein nadert, en leg
          het achter de staart terug. Beide vensters komen dan zonder u weer vrij.
      show: [venster ontblok, venster ontblok-sper, handel inrij]
  after:
    - ask: bells
