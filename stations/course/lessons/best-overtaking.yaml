format: 1
title: {en: Overtaking on track 3, nl: Inhalen via spoor 3}
about:
  en: An express from Boxtel is catching up with a goods train. The timetable is invented.
  nl: Een sneltrein van Boxtel loopt in op een goederentrein. De dienstregeling is verzonnen.
stations: [best]
start: "12:00"
trains: |
  train,kind,length,speed,from,enters,track,arrival,departure,to
  45003,goods,300,60,Btl,12:00:01,3,12:08,12:15,Ehv
  501,through,240,,Btl,12:08,II,,12:12,Ehv
lesson:
  post: T
  stage: special-moves
  goal:
    en: Put 45003 aside on track 3, let 501 run through on track II, and send 45003 after it.
    nl: Zet 45003 opzij op spoor 3, laat 501 doorrijden over spoor II, en stuur 45003 erachteraan.
  before:
    - title: {en: Points at both ends, nl: Wissels aan beide kanten}
      text:
        en: >-
          Knob 7 leads the train onto track 3. The route also wants knob 8, at the far end. A train that overshoots then
          runs out onto the main line, and not into the buffer stop.
        nl: >-
          Knop 7 leidt de trein naar spoor 3. De rijweg vraagt ook knop 8, aan het andere eind. Een trein die doorschiet,
          komt dan op het hoofdspoor en niet tegen het stootjuk.
      show: [stelknop 7, stelknop 8]
    - idea: through-train
      show: [stelknop 1, stelknop 11]
    - title:
        en: Is the line ahead clear?
        nl: Is de baan vrij?
      text:
        en: >-
          The repeater “Blok n. Ehv” is red while a train is in the first block towards Eindhoven. The goods train can
          follow the express as soon as it is white again.
        nl: >-
          Het venstertje “Blok n. Ehv” is rood zolang er een trein in het eerste blok naar Eindhoven is. Zodra het weer wit
          is, kan de goederentrein de sneltrein volgen.
      show: [venstertje blok-n-ehv]
  after:
    - ask: through-train
