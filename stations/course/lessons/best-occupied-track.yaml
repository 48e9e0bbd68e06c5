format: 1
title: {en: A clear signal into a standing train, nl: Een veilig sein naar bezet spoor}
about:
  en: >-
    A train stands on track I, and the next is booked there too. You will let it in too soon, on purpose, and that is not
    held against you. The timetable is invented.
  nl: >-
    Op spoor I staat een trein, en de volgende moet daar ook heen. U laat hem met opzet te vroeg toe, en dat telt niet als
    fout. De dienstregeling is verzonnen.
stations: [best]
start: "11:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3604,stopping,120,,11:00:01,I,,11:05,Btl
  3606,stopping,120,Ehv,11:00:01,I,11:08,,
lesson:
  post: T
  stage: experiment
  goal:
    en: Find out whether the frame knows that a track is occupied.
    nl: Ontdek of het toestel weet dat een spoor bezet is.
  before:
    - title:
        en: Will the frame stop you?
        nl: Houdt het toestel u tegen?
      text:
        en: >-
          So far this frame has caught every mistake. Train 3604 stands on track I, and 3606 is coming from Eindhoven. See
          what happens if you forget the first one.
        nl: >-
          Tot nu toe ving dit toestel elke fout op. Trein 3604 staat op spoor I, en 3606 komt van Eindhoven. Kijk wat er
          gebeurt als u de eerste vergeet.
      area: diagram
  steps:
    - when: lampje akd-v-ehv lit
      do: set stelknop 15 reversed
      say: {en: Train 3606 is announced. Close your crossing for it., nl: Trein 3606 is aangekondigd. Sluit uw overweg.}
    - when: stelknop 15 reversed and lampje akd-v-ehv lit
      do: set stelknop 16 reversed
      say: {en: Lower the other barrier too., nl: Sluit ook de andere boom.}
    - when: stelknop 15,16 reversed and lampje akd-v-ehv lit
      do: set stelknop 12 L45
      say:
        en: Lock the route onto track I, where 3604 still stands.
        nl: Leg de rijweg vast naar spoor I, waar 3604 nog staat.
    - when: koppelstroom 12 white and lampje akd-v-ehv lit
      do: set stelknop 12 L90
      say:
        en: K is white, so the frame sees nothing wrong. Clear the signal.
        nl: K is wit, dus het toestel ziet geen bezwaar. Zet het sein op veilig.
      then:
        - idea: occupied-track
          title: {en: Nothing stopped you, nl: Niets hield u tegen}
          text:
            en: >-
              In three minutes 3606 would run into the back of 3604. It is still far enough away to stop, so take the signal
              back at once. Giving up the route will cost a seal.
            nl: >-
              Over drie minuten rijdt 3606 achter op 3604. Hij is nog ver genoeg weg om te stoppen, dus neem het sein meteen
              terug. De rijweg opheffen kost een zegel.
          show: [sein 16, stelknop 12]
  after:
    - ask: occupied-track
