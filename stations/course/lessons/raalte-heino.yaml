format: 1
title:
  en: At the other end, in Heino
  nl: Aan de andere kant, in Heino
about:
  en: Now you are Raalte's neighbour. You send one train there, and take one from it. The timetable is invented.
  nl: Nu bent u de buurpost van Raalte. U stuurt er een trein heen, en neemt er een van aan. De dienstregeling is verzonnen.
stations: [raalte]
start: "09:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  7921,stopping,90,Hno,09:00:01,II,09:06,,
  7922,stopping,90,,09:00:01,I,,09:09,Hno
lesson:
  post: Hno
  stage: first-train
  goal:
    en: Send train 7921 to Raalte, and take 7922 in from there.
    nl: Stuur trein 7921 naar Raalte, en neem 7922 van daar binnen.
  before:
    - idea: neighbour
      text:
        en: You have just two levers, one for the exit signal and one for the entry signal.
        nl: U hebt maar twee handels, een voor het uitrijsein en een voor het inrijsein.
      show: [handel]
    - idea: single-line-sending
      show: [wekker T, venster blok]
    - idea: single-line-taking
      show: [venster enkelspoor, venster voorbijgang, venster voorbijgang-sper]
  steps:
    - when: venster blok blocked and venster enkelspoor free and T venster 18 free
      do: set handel uitrij reversed
      refused: true
      say:
        en: The train is ready, and the line is empty. Try to send it without asking.
        nl: De trein staat klaar, en de baan is vrij. Probeer hem te sturen zonder te vragen.
  after:
    - ask: single-line
