format: 1
title: {en: A look round the box, nl: Rondleiding door het seinhuis}
about:
  en: >-
    You are the dispatcher at Raalte, a country station between Heino and Nijverdal. No trains run yet, so nothing can go
    wrong. The layout and most of the locks are reconstructed.
  nl: >-
    U bent treindienstleider in Raalte, een plattelandsstation tussen Heino en Nijverdal. Er rijden nog geen treinen, dus er
    kan niets misgaan. Het sporenplan en het grootste deel van de beveiliging zijn gereconstrueerd.
stations: [raalte]
start: "08:50"
lesson:
  post: T
  stage: tour
  goal:
    en: Clear a signal, and find out what the locks will not let you do.
    nl: Zet een sein op veilig, en ontdek wat de beveiliging niet toelaat.
  before:
    - idea: signal-box
      text:
        en: >-
          This is your station from above. At the points the line divides into tracks I, II and 3. Your post is called T.
          Heino is Hno, and Nijverdal is Nvd.
        nl: >-
          Dit is uw station van boven. Bij de wissels splitst de baan zich in de sporen I, II en 3. Uw post heet T. Heino is
          Hno, en Nijverdal is Nvd.
      area: diagram
    - title: {en: Levers, nl: Handels}
      text:
        en: >-
          The levers pull wires that run along the track. Blue ones move points, and red ones work signals. Click a lever to
          reverse it, and click again to put it back to normal.

          The plates are in Dutch. “Explain”, at the top, spells each one out and tells what the part does.
        nl: >-
          De handels trekken aan draden langs het spoor. Blauwe leggen wissels om, rode bedienen seinen. Klik op een handel
          om het om te leggen, en nog eens om het terug te leggen.

          Met “Wat is dit”, bovenaan, leest u wat een plaatje betekent en wat het onderdeel doet.
      show: [handel 1, handel A1-3]
  steps:
    - do: set handel 1 reversed
      say:
        en: Watch points 1 on the diagram, and lay them for track II.
        nl: Let op wissel 1 op het sporenplan, en leg het voor spoor II.
    - do: set handel A1-3 reversed
      refused: true
      say:
        en: Signal A1-3 lets trains in from Heino. Try to clear it.
        nl: Sein A1-3 laat treinen van Heino binnen. Probeer het op veilig te zetten.
      then:
        - idea: route
          title:
            en: It refuses, because there is no route
            nl: Het weigert, want er is geen rijweg
          text:
            en: >-
              Here you lock a route with a green crank. “Hno › II | 3” means from Heino, left for track II and right for
              track 3. Click the side to which it is to turn, and later the other side to turn it back.
            nl: >-
              Hier legt u een rijweg vast met een groen krukje. “Hno › II | 3” betekent van Heino, links voor spoor II en
              rechts voor spoor 3. Klik aan de kant waar het heen moet, en later aan de andere kant om het terug te leggen.
          show: [krukje 21]
    - do: set krukje 21 L
      say: {en: Lock the route onto track II., nl: Leg de rijweg naar spoor II vast.}
    - do: set handel A1-3 reversed
      say: {en: Now the signal is free. Watch its arm rise., nl: Nu is het sein vrij. Kijk hoe de arm omhooggaat.}
      then:
        - idea: signals
          text:
            en: A1-3 is your entry signal from Heino, and it is clear now.
            nl: A1-3 is uw inrijsein van Heino, en het staat nu op veilig.
          show: [sein A1-3]
    - do: set handel 1 normal
      refused: true
      say:
        en: A train could be coming now. Try to move the points in front of it.
        nl: Er zou nu een trein kunnen komen. Probeer het wissel vlak vóór hem om te leggen.
      then:
        - idea: interlocking
          show: [krukje 21, handel 1]
    - do: set handel A1-3 normal
      say:
        en: Put things back in the opposite order. The signal goes first.
        nl: Leg alles in omgekeerde volgorde terug. Eerst het sein.
    - do: press knop tr-v-hno
      say:
        en: >-
          A further lock, the route lock, holds the crank until you say that the train from Heino is in. Pretend that it is.
        nl: >-
          Een extra slot, de wisselstraatvastlegging, houdt het krukje vast tot u meldt dat de trein van Heino binnen is.
          Doe alsof dat zo is.
    - do: set krukje 19 normal
      say:
        en: The button has freed window 19. The crank with the same number can now lift the route lock.
        nl: De knop heeft venster 19 vrijgemaakt. Het krukje met hetzelfde nummer kan de vastlegging nu opheffen.
    - do: set krukje 21 normal
      say: {en: Give up the route., nl: Hef de rijweg op.}
    - do: set handel 1 normal
      say: {en: The points are free again., nl: Het wissel is weer vrij.}
    - do: set krukje 19 reversed
      say:
        en: Make the route lock ready for the next train.
        nl: Maak de wisselstraatvastlegging gereed voor de volgende trein.
      then:
        - title: {en: Block windows, nl: Blokvensters}
          text:
            en: >-
              Each window is an electric lock. The word under it says whether it is free or blocked; its colour does not.

              To block one, click the plunger above it and then the
              inductor, a hand generator. You cannot simply undo that, so check the number first.
            nl: >-
              Elk venster is een elektrisch slot. Of het vrij of bediend is, ziet u aan het woord eronder en niet aan de kleur.

              Om het te bedienen klikt u op de knop erboven en dan op
              de inductor, een handgenerator. Dat maakt u niet zomaar ongedaan, dus kijk eerst naar het nummer.
          show: [venster 19]
    - do: block 19
      say:
        en: Finish with the route lock's window, first the plunger and then the inductor.
        nl: Nu nog het venster van de wisselstraat, eerst de knop en dan de inductor.
    - do: ring Hno
      say:
        en: Signal boxes call each other with a bell. Try it.
        nl: Seinhuizen roepen elkaar op met de wekker. Probeer het.
  after:
    - ask: route
