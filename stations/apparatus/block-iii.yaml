about: >
  A double line to a neighbour under block system III, with all of the neighbour's apparatus. The
  station declares its own windows, and says what frees its spers.
parameters:
  post: the station's post
  neighbour: the post at the far end
  line: the line
  blok: the station's windows and conditions, as in block-iii-section
  exit-normal: see blok
  ontblok: see blok
optional:
  entry-normal: []
  sent-with: []
  released-with: []
  suffix: ""

elements:
  $neighbour venster blok$suffix:
    {field: 1, group: $line, about: {en: "when white, a train may be sent", nl: "bij wit: er mag een trein vertrekken"}}
  $neighbour venster ontblok$suffix:
    {field: 2, group: $line, rest: free, colour: red, about: {en: block it to accept a train, nl: bedienen neemt een trein aan}}
  $neighbour venster ontblok-sper$suffix:
    {field: 2, group: $line, rest: free, sealed: true, about: {en: freed by the arriving train, nl: komt vrij door de binnenkomende trein}}

apparatus:
  - {kind: neighbour-signals, post: $neighbour, line: $line, suffix: $suffix}
  - kind: repetition-lock
    post: $neighbour
    window: blok$suffix
    called: {en: the block window, nl: het blokvenster}
    exits: handel uitrij$suffix
  - kind: block-iii-section
    line: $line
    sender: $post
    blok: $blok
    sent-with: $sent-with
    exit-normal: $exit-normal
    receiver: $neighbour
    ontblok: ontblok$suffix
    released-with: ontblok-sper$suffix
    entry-normal: $neighbour handel inrij$suffix normal
  - kind: block-iii-section
    line: $line
    sender: $neighbour
    blok: blok$suffix
    exit-normal: $neighbour handel uitrij$suffix normal
    receiver: $post
    ontblok: $ontblok
    released-with: $released-with
    entry-normal: $entry-normal

rules:
  - {when: tail sein $neighbour-inrij$suffix, do: free $neighbour venster ontblok-sper$suffix}
