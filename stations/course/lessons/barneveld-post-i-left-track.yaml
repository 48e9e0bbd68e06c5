format: 1
title: {en: "In by a, out by b", nl: "Binnen over a, weg over b"}
about:
  en: >-
    Trains run on the left today. A goods train turns back on track 3, a stopping train calls, and a railcar comes from
    Dorp. The timetable is invented.
  nl: >-
    De treinen rijden vandaag links. Een goederentrein keert op spoor 3, een stoptrein komt binnen, en van Dorp komt een
    motorrijtuig. De dienstregeling is verzonnen.
stations: [barneveld]
start: "12:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  45061,goods,300,a,12:00:01,3,12:08,12:12,b
  3665,stopping,120,a,12:12,1,12:19,12:20,Sto
  3666,stopping,60,Bnd,12:20,,,12:26,b
lesson:
  post: I
  stage: special-moves
  goal:
    en: Take two trains in from line a, each onto its own track, and let two out by line b.
    nl: Neem twee treinen van spoor a binnen, elk op zijn eigen spoor, en laat er twee over spoor b vertrekken.
  before:
    - title: {en: You choose the track, nl: U kiest het spoor}
      text:
        en: >-
          Window 16 allows both track 1 and track 3, so look up the train on the desk. From line a you pull three
          slides: the route's, then 15 to lock it, and then 20 for signal 720.
        nl: >-
          Venster 16 geldt voor spoor 1 en voor spoor 3, dus zoek de trein op de lessenaar op. Van spoor a trekt u drie
          trekkers uit: die van de rijweg, dan 15 om hem vast te leggen, en dan 20 voor sein 720.
      show: [venster 16, trekker 12, trekker 13, trekker 15, trekker 20]
    - idea: word-of-mouth
      text:
        en: >-
          Towards line b that signal is E, and slide 4 holds no points at all. You need not tell the driver here: the
          train starts once E is clear and the points lie for it.
        nl: >-
          Naar spoor b is dat sein E, en trekker 4 legt geen enkel wissel vast. Hier hoeft u de machinist niets te
          zeggen: de trein vertrekt zodra E veilig staat en de wissels voor hem liggen.
      show: [sein E, trekker 4]
  after:
    - ask: word-of-mouth
