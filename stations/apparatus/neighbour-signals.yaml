about: A neighbouring post's exit and entry signal on one line, with their handels.
parameters:
  post: the neighbour
  line: the line
optional:
  suffix: ""                # Ends each id, where the neighbour has several lines.
  signals: lever-signal     # Or replaced-signal.

elements:
  handel uitrij$suffix:
    {purpose: signal, group: $line, about: {en: exit signal towards the station, nl: uitrijsein naar het station}}
  handel inrij$suffix:
    {purpose: signal, group: $line, about: {en: entry signal from the station, nl: inrijsein van het station}}

apparatus:
  - {kind: $signals, id: $post-uitrij$suffix, control: handel uitrij$suffix}
  - {kind: $signals, id: $post-inrij$suffix, control: handel inrij$suffix}
