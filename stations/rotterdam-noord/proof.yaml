# Nothing is assumed and nothing excepted: the properties hold with broken seals, with faults, and
# whatever the track reports. See docs/proof.md.
format: 1
assumptions: []
exceptions: []
