# The lamps of the track diagram, and the announcements.
post: T

elements:
  schel zoemer: {group: Aankondiging, about: {en: a train has been announced, nl: er is een trein aangekondigd}}

shows:
  lampje sp-a lit: stelknop 76 L and T-76-passed and not T-76-released

apparatus:
  - kind: track-lamp
    each:
      sp-1: {section: 1, label: sp 1}
      sp-3: {section: 3, label: sp 3}
      sp-4: {section: 4, label: sp 4}
      sp-c: {section: c, label: sp c}
      sp-d: {section: d, label: sp d}
      sp-a: {section: a1, label: sp a, at: ade 47.900}
      sp-b: {section: b1, label: sp b}
      sp-e: {section: e1, label: sp e}
      sp-f: {section: f1, label: sp f}
      blok-n-gd: {section: a1, label: Blok n. Gd, at: ade 47.250}
      blok-n-hlba: {section: f2, label: Blok n. Hlba, at: bcf 52.000}
      w1a: {section: w1A}
      w1b: {section: w1B}
      w3a: {section: w3A}
      w3b: {section: w3B}
      w5a: {section: w5A}
      w5b: {section: w5B}
      w11: {section: w11}
      w29: {section: w29}
      w31: {section: w31}
      w33a: {section: w33A}
      w33b: {section: w33B}

  - kind: announcement
    buzzer: zoemer
    each:
      van-gouda-rs: {
        label: van Gouda RS, at: bcf 43.523, zone: b-to-2, also-while: stelknop 54 L and sectie b-to-28 occupied,
        answered-by: set stelknop 69 90, silent-while: stelknop 42 L}
      van-gouda-ls: {
        label: van Gouda LS, at: ade 43.682, zone: a-to-4, also-while: stelknop 55 L and sectie a-to-46 occupied,
        answered-by: "set stelknop 70L,71L 90", silent-while: stelknop 43 L}
      van-rotterdam-rs: {
        label: van Rotterdam RS, at: ade 54.120, zone: e-to-64,
        answered-by: set stelknop 23L 90, silent-while: stelknop 43 L}
      van-rotterdam-ls: {
        label: van Rotterdam LS, at: bcf 53.882, zone: f-to-62,
        answered-by: "set stelknop 23R,24 90", silent-while: stelknop 42 L}

# While the east end is switched out, clearing the exit signal at the west end ends the announcement.
rules:
  - {when: set stelknop 15 90, if: stelknop 54 L, do: drop van-gouda-rs-announced}
  - {when: set stelknop 16 90, if: "stelknop 55,17 L", do: drop van-gouda-ls-announced}
