format: 1
title: {en: The train that nothing noticed, nl: De trein die niet werd opgemerkt}
about:
  en: >-
    A goods train comes from Nijverdal, and the detection that should notice it on points 9 has failed. The timetable is
    invented.
  nl: >-
    Er komt een goederentrein van Nijverdal, en de detectie die hem op wissel 9 moet opmerken, is gestoord. De
    dienstregeling is verzonnen.
stations: [raalte]
start: "16:00"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to
  5404,goods,250,80,Nvd,16:00:01,3,16:13,,
faults:
  - {at: "16:00:01", fault: las voorbij-9, minutes: 30}
lesson:
  post: T
  stage: failures
  goal:
    en: Bring 5404 in on track 3, and report it in although window 6b stays blocked.
    nl: Neem 5404 binnen op spoor 3, en meld hem terug hoewel venster 6b niet vrijkomt.
  before:
    - title: {en: The proof of arrival, nl: Het bewijs van aankomst}
      text:
        en: >-
          A train from Nijverdal frees window 6b as its last axle leaves points 9. Without 6b you cannot block window 6 to
          report it in, and the line stays closed for good.
        nl: >-
          Een trein van Nijverdal maakt venster 6b vrij als zijn laatste as wissel 9 verlaat. Zonder 6b kunt u venster 6
          niet bedienen om hem terug te melden, en blijft de baan voorgoed dicht.
      show: [venster 6, venster 6b, wissel 9]
    - idea: sealed-release
      show: [venster 6b]
  after:
    - ask: sealed-release
