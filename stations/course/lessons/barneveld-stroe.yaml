format: 1
title: {en: The neighbour at Stroe, nl: Buurpost Stroe}
about:
  en: You work Stroe, at the other end of the double line from Barneveld. The timetable is invented.
  nl: U bedient Stroe, aan het andere eind van het dubbelspoor van Barneveld. De dienstregeling is verzonnen.
stations: [barneveld]
start: "14:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3692,stopping,120,Sto,14:00:01,2,14:06,14:08,a
  3693,stopping,120,,14:03,1,,14:06,Sto
lesson:
  post: Sto
  stage: first-train
  goal:
    en: Send train 3692 to Barneveld, and take train 3693 from it.
    nl: Stuur trein 3692 naar Barneveld en neem trein 3693 vandaar aan.
  before:
    - title: {en: The same instrument as at Groenekan, nl: Hetzelfde toestel als in Groenekan}
      text:
        en: >-
          To send, ring and wait for this window to turn white. Clear the exit signal, and ring again so that Barneveld
          can close its crossing in time. Put the signal back behind the train, and block.
        nl: >-
          Om te sturen wekt u en wacht u tot dit venster wit wordt. Zet het uitrijsein veilig en wek nog eens, zodat
          Barneveld op tijd zijn overweg sluit. Zet achter de trein het sein terug en blok.
      show: [wekker T, venster blok, handel uitrij]
    - title: {en: To take a train, nl: Een trein aannemen}
      text:
        en: >-
          Answer Barneveld's ring by blocking these two windows together. Clear the entry signal as the train comes. It
          has to be back at stop before you can accept another.
        nl: >-
          Beantwoord het weksein van Barneveld door deze twee vensters samen te bedienen. Zet het inrijsein veilig als
          de trein nadert. Het moet weer op stop staan voordat u opnieuw kunt ontblokken.
      show: [venster ontblok, venster ontblok-sper, handel inrij]
  after:
    - ask: repetition-lock
