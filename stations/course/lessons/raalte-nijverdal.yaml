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
    - idea: single-line-taking
      show: [venster enkelspoor, handel inrij, venster voorbijgang, venster voorbijgang-sper]
    - idea: single-line-sending
      text:
        en: Your own train has to wait until the line is empty.
        nl: Uw eigen trein moet wachten tot de baan vrij is.
      show: [wekker T, venster blok, handel uitrij]
  after:
    - ask: whole-train
