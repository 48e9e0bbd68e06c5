format: 1
title: {en: To and from Dorp, nl: Van en naar Dorp}
about:
  en: Two railcars use the branch, one each way. The timetable is invented.
  nl: Twee motorrijtuigen rijden over de zijlijn, in elke richting één. De dienstregeling is verzonnen.
stations: [barneveld]
start: "11:00"
trains: |
  train,kind,length,from,enters,track,arrival,departure,to
  3661,stopping,60,b,11:00:01,,,11:07,Bnd
  3662,stopping,60,Bnd,11:12,,,11:17,a
lesson:
  post: I
  stage: special-moves
  goal:
    en: Pass train 3661 from line b to Dorp, and train 3662 from Dorp to line a.
    nl: Laat trein 3661 van spoor b naar Dorp rijden, en trein 3662 van Dorp naar spoor a.
  before:
    - title: {en: "One pull, two signals", nl: "Eén trekker, twee seinen"}
      text:
        en: >-
          Towards Dorp, slide 16 clears both 719 and 601, at the far end of track 8. Lay points 7 before you bolt them,
          since a bolt holds its points either way.
        nl: >-
          Naar Dorp zet trekker 16 twee seinen op veilig: 719, en 601 aan het eind van spoor 8. Leg wissel 7 om voordat
          u het grendelt, want een grendel houdt zijn wissel in beide standen vast.
      show: [sein 719, sein 601, handel 7, handel 6]
    - title: {en: Across both main tracks, nl: Over beide hoofdsporen}
      text:
        en: >-
          From Dorp to line a, the train crosses the whole station over points 7, 5 and 4. Its signal B8 stands far
          back, on the branch. So the train takes a while to come, and nothing else can move at your end meanwhile.
        nl: >-
          Van Dorp naar spoor a steekt de trein het hele emplacement over, door de wissels 7, 5 en 4. Zijn sein B8 staat
          ver weg, op de zijlijn. Het duurt dus even voor hij er is, en zolang kan er aan uw kant niets anders rijden.
      show: [sein B8, wissel 7, wissel 5, wissel 4]
  after:
    - ask: interlocking
