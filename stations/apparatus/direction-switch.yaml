about: >
  The direction of a line with automatic block, switched until it is turned back. It defines the
  conditions LINE-inward, LINE-outward and LINE-held.
parameters:
  id: the line
  post: who turns it
  far: the post at its other end
  control: the knob or switch
  normal: inward or outward
  reversed: the other
  held: what keeps it from being turned

motors:
  richting-$id: {worked-by: $control, seconds: 5}

conditions:
  $id-$normal: $control normal and motor richting-$id off
  $id-$reversed: $control reversed and motor richting-$id on
  $id-held: $held

rules:
  - when: set $control
    held-by: $id-held
    because:
      en: line $id is occupied, or a train has been signalled onto it
      nl: spoor $id is bezet, of er is een rijweg naartoe ingesteld
  - when: set $control
    needs: not motor richting-$id moving
    because: {en: the direction of line $id is still changing, nl: de rijrichting van spoor $id keert nog}
  - {when: set $control reversed, send: {to: $far, meaning: direction-taken, line: $id}}
  - {when: set $control normal, send: {to: $far, meaning: direction-returned, line: $id}}
