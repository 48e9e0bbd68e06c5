format: 1
title: {en: By yourself in Nijverdal, nl: Zelf aan de slag in Nijverdal}
about:
  en: >-
    You are the signalman at Nijverdal, thirteen kilometres from Raalte. The coach keeps quiet unless you ask. The timetable
    is invented.
  nl: >-
    U bent wachter in Nijverdal, dertien kilometer van Raalte. De coach zwijgt, tenzij u iets vraagt. De dienstregeling is
    verzonnen.
stations: [raalte]
start: "10:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7923,stopping,90,,10:00:01,I,,10:02,Nvd
  7924,stopping,90,Nvd,10:06,II,10:23,,
lesson:
  post: Nvd
  stage: practice
  goal:
    en: Take train 7923 in from Raalte, and then send 7924 there.
    nl: Neem trein 7923 van Raalte binnen, en stuur daarna 7924 erheen.
  before:
    - title: {en: Taking a train, nl: Een trein aannemen}
      text:
        en: >-
          The instrument is the same as Heino's. When Raalte rings, block the single-line window. Clear the entry signal as
          the train comes near, and put it back behind the tail. Then block the arrival window with its lock.
        nl: >-
          Het toestel is hetzelfde als in Heino. Wekt Raalte, bedien dan het enkelspoorvenster. Zet het inrijsein veilig als
          de trein nadert, en achter de laatste wagen weer op stop. Bedien dan het voorbijgangsvenster met de sper.
      show: [venster enkelspoor, handel inrij, venster voorbijgang, venster voorbijgang-sper]
    - title: {en: Sending a train, nl: Een trein sturen}
      text:
        en: >-
          Your own train has to wait until the line is empty. Ring, wait for the block window, and clear the exit signal.
          Behind the train, put it back and block the block window with the single-line window.
        nl: >-
          Uw eigen trein moet wachten tot de baan vrij is. Wek, wacht op het blokvenster, en zet het uitrijsein veilig. Zet
          het achter de trein op stop, en bedien het blokvenster met het enkelspoorvenster.
      show: [wekker T, venster blok, handel uitrij]
  after:
    - ask: whole-train
