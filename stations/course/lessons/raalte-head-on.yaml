format: 1
title: {en: Try to cause a head-on collision, nl: Probeer een frontale botsing te veroorzaken}
about:
  en: >-
    One train is coming from Heino, and another waits on track I to go there. Whatever the coach asks you to try is not held
    against you. The timetable is invented.
  nl: >-
    Er komt een trein van Heino, en op spoor I wacht er een die daarheen moet. Wat de coach u laat proberen, telt niet als
    fout. De dienstregeling is verzonnen.
stations: [raalte]
start: "10:30"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7905,stopping,90,Hno,10:30:01,II,10:36,,
  7904,stopping,90,,10:30:01,I,,10:39,Hno
lesson:
  post: T
  stage: experiment
  goal:
    en: Try four ways to get two trains onto one line, and see what stops each.
    nl: Probeer op vier manieren twee treinen op één baanvak te krijgen, en kijk wat u telkens tegenhoudt.
  before:
    - idea: single-line
      show: [venster 17, venster 18]
  steps:
    - when: venster 20 free
      do: set krukje 17 L
      refused: true
      say:
        en: Train 7905 has left Heino. Try to send 7904 towards it.
        nl: Trein 7905 is uit Heino vertrokken. Probeer 7904 hem tegemoet te sturen.
      then:
        - title:
            en: No release, no route
            nl: Geen ontblokking, geen rijweg
          text:
            en: >-
              A crank towards Heino needs window 17 free. Only Heino can free it, and Heino's instrument will not do so
              until you have reported 7905 in.
            nl: >-
              Een krukje naar Heino gaat alleen om als venster 17 vrij is. Dat kan alleen Heino vrijmaken, en het toestel
              daar doet dat pas als u 7905 hebt teruggemeld.
          show: [venster 17]
    - when: venster 20 free
      do: block 18
      refused: true
      say:
        en: Then try to release Heino again, for a second train behind the first.
        nl: Probeer dan Heino nog eens te ontblokken, voor een tweede trein achter de eerste.
    - when: venster 20 free and venster 19 blocked
      do: block 19 20
      refused: true
      say:
        en: Window 18 stays blocked until the train is reported in. So try to report it in now, with 19 and 20 together.
        nl: >-
          Venster 18 blijft bediend tot de trein is teruggemeld. Probeer hem dus nu al terug te melden, met 19 en 20 samen.
      then:
        - title: {en: The windows keep the order, nl: De vensters bewaken de volgorde}
          text:
            en: >-
              Window 20 goes only together with 19, and 19 comes free when you declare the train in. So the round is always
              release, train sent, train in, and only then a new release. Now bring 7905 in on track II.
            nl: >-
              Venster 20 gaat alleen samen met 19, en 19 komt vrij als u de trein binnen meldt. De volgorde is dus altijd
              ontblokken, trein vertrokken, trein binnen, en dan pas opnieuw ontblokken. Neem nu 7905 binnen op spoor II.
          show: [venster 19, venster 20]
    - when: T-17-used and handel B1-2 normal and krukje 17 L
      do: set handel B1-2 reversed
      refused: true
      say:
        en: Train 7904 has gone, and window 17 is still free. Try to clear the signal for another train.
        nl: Trein 7904 is weg, en venster 17 is nog vrij. Probeer het sein op veilig te zetten voor nog een trein.
      then:
        - idea: repetition-lock
          show: [handel B1-2, venster 17]
  after:
    - ask: single-line
    - ask: repetition-lock
