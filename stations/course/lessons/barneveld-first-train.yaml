format: 1
title: {en: From Amersfoort to Stroe, nl: Van Amersfoort naar Stroe}
about:
  en: >-
    A stopping train is leaving Amersfoort by line b. Post I lets it in on your command, and you send it on yourself.
    The timetable is invented.
  nl: >-
    Uit Amersfoort vertrekt een stoptrein over spoor b. Post I laat hem op uw opdracht binnen, en u laat hem zelf weer
    vertrekken. De dienstregeling is verzonnen.
stations: [barneveld]
start: "09:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3601,stopping,120,b,09:00:01,1,09:07,09:10,Sto
lesson:
  post: T
  stage: first-train
  goal:
    en: Have post I bring train 3601 in on track 1, and send it on to Stroe.
    nl: Laat post I trein 3601 op spoor 1 binnennemen, en laat hem naar Stroe vertrekken.
  before:
    - idea: automatic-block
      text:
        en: On line b that is this yellow lamp and its bell.
        nl: Op spoor b is dat dit gele lampje met zijn schel.
      show: [lampje akd-tr-v-amf-sp-b, schel akd-tr-v-amf-sp-b]
    - title: {en: A signal without a lever, nl: Een sein zonder handel}
      text:
        en: >-
          Towards Stroe you ask for the line as at Bilthoven, and window 13 turns white. Slide 13 then sets the route
          and clears light signal 737 in one pull. The train puts that signal back itself.
        nl: >-
          Naar Stroe vraagt u ontblokking zoals in Bilthoven, en wordt venster 13 wit. Trekker 13 stelt dan in één
          beweging de rijweg in en zet lichtsein 737 op veilig. De trein rijdt dat sein zelf af.
      show: [venster 13, trekker 13, sein 737]
  after:
    - ask: automatic-block
