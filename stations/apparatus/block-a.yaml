about: >
  A single line to a neighbour under block system A, with all of the neighbour's apparatus. The
  station declares its own windows, and says what frees its sper.
parameters:
  post: the station's post
  neighbour: the post at the far end
  line: the line
  blok: the station's windows and conditions, as in block-a-end
  enkelspoor: see blok
  voorbijgang: see blok
  exit-normal: see blok
  entry-normal: see blok
optional:
  sper: []
  sent-with: []
  suffix: ""

elements:
  $neighbour venster blok$suffix:
    {field: 3, group: $line, about: {en: "when white, a train may be sent", nl: "bij wit: er mag een trein vertrekken"}}
  $neighbour venster enkelspoor$suffix:
    {field: 4, group: $line, rest: free, about: {en: block it to release the station, nl: bedienen ontblokt het station}}
  $neighbour venster voorbijgang$suffix:
    {field: 5, group: $line, colour: red, about: {en: "when red, a train is coming", nl: "bij rood: er komt een trein"}}
  $neighbour venster voorbijgang-sper$suffix:
    {field: 5, group: $line, sealed: true, about: {en: freed by the arriving train, nl: komt vrij door de binnenkomende trein}}

apparatus:
  - {kind: neighbour-signals, post: $neighbour, line: $line, suffix: $suffix}
  - kind: repetition-lock
    post: $neighbour
    window: blok$suffix
    called: {en: the block window, nl: het blokvenster}
    exits: handel uitrij$suffix
  - kind: block-a-end
    post: $post
    line: $line
    blok: $blok
    enkelspoor: $enkelspoor
    voorbijgang: $voorbijgang
    sper: $sper
    sent-with: $sent-with
    exit-normal: $exit-normal
    entry-normal: $entry-normal
    far: $neighbour
    far-blok: blok$suffix
    far-enkelspoor: enkelspoor$suffix
    far-voorbijgang: voorbijgang$suffix
  - kind: block-a-end
    post: $neighbour
    line: $line
    blok: blok$suffix
    enkelspoor: enkelspoor$suffix
    voorbijgang: voorbijgang$suffix
    sper: voorbijgang-sper$suffix
    exit-normal: handel uitrij$suffix normal
    entry-normal: handel inrij$suffix normal
    far: $post
    far-blok: $blok
    far-enkelspoor: $enkelspoor
    far-voorbijgang: $voorbijgang

locks:
  - while: $neighbour handel uitrij$suffix reversed
    holds: $neighbour handel inrij$suffix normal
    because: {en: a single line has one direction at a time, nl: enkelspoor heeft één richting tegelijk}

rules:
  - {when: tail sein $neighbour-inrij$suffix, do: free $neighbour venster voorbijgang-sper$suffix}
