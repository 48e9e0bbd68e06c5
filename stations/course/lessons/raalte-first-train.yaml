format: 1
title: {en: Your first train, nl: Uw eerste trein}
about:
  en: A stopping train waits at Heino. It ends its journey at Raalte. The timetable is invented.
  nl: In Heino staat een stoptrein klaar, met Raalte als eindpunt. De dienstregeling is verzonnen.
stations: [raalte]
start: "09:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7901,stopping,90,Hno,09:00:01,I,09:07,,
lesson:
  post: T
  stage: first-train
  goal:
    en: Let train 7901 come from Heino, bring it in on track I, and report it in.
    nl: Laat trein 7901 van Heino komen, neem hem binnen op spoor I en meld hem terug.
  before:
    - idea: block-working
      text: {en: Heino will ring. Blocking window 18 is your release., nl: Heino wekt u zo. Met venster 18 ontblokt u.}
      show: [wekker Hno, venster 18]
    - idea: whole-train
      text:
        en: Here you say so with the button "Tr. v. Hno".
        nl: Hier meldt u dat met de knop "Tr. v. Hno".
      show: [knop tr-v-hno]
  after:
    - ask: block-working
    - ask: putting-back
