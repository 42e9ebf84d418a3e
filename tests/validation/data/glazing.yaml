# Each `expect` entry is a result, with its published value and the tolerance.

- case: Glazing 4
  source: Kompetenzzentrum Fachwerk, table of glazing
  standing: publication
  tolerance_because: half of the last printed digit
  assembly:
    type: window
    glazing:
    - {pane: glass, thickness: 4 mm}
  expect:
    glazing.u_value: [5.8, 0.05]

- case: Glazing 4-12air-4
  source: Declared values of glass makers
  standing: recalled
  tolerance_because: half of the last printed digit
  assembly:
    type: window
    glazing:
    - {pane: glass, thickness: 4 mm}
    - {gas: air, thickness: 12 mm}
    - {pane: glass, thickness: 4 mm}
  expect:
    glazing.u_value: [2.8, 0.05]

- case: Glazing 4-16air-4
  source: Declared values of glass makers
  standing: recalled
  tolerance_because: half of the last printed digit
  assembly:
    type: window
    glazing:
    - {pane: glass, thickness: 4 mm}
    - {gas: air, thickness: 16 mm}
    - {pane: glass, thickness: 4 mm}
  expect:
    glazing.u_value: [2.7, 0.05]

- case: Glazing 4-16ar-4
  source: Kompetenzzentrum Fachwerk, table of glazing
  standing: publication
  tolerance_because: half of the last printed digit
  assembly:
    type: window
    glazing:
    - {pane: glass, thickness: 4 mm}
    - {gas: argon, thickness: 16 mm}
    - {pane: glass, thickness: 4 mm}
  expect:
    glazing.u_value: [2.6, 0.05]

- case: Glazing 4-16air-e4
  source: Declared values of glass makers
  standing: recalled
  tolerance_because: half of the last printed digit
  assembly:
    type: window
    glazing:
    - {pane: glass, thickness: 4 mm}
    - {gas: air, thickness: 16 mm}
    - pane: glass
      thickness: 4 mm
      emissivity: [0.037, 0.837]
  expect:
    glazing.u_value: [1.4, 0.05]

- case: Glazing 4-16ar-e4
  source: Kompetenzzentrum Fachwerk, table of glazing
  standing: publication
  tolerance_because: half of the last printed digit
  assembly:
    type: window
    glazing:
    - {pane: glass, thickness: 4 mm}
    - {gas: argon, thickness: 16 mm}
    - pane: glass
      thickness: 4 mm
      emissivity: [0.037, 0.837]
  expect:
    glazing.u_value: [1.1, 0.05]

- case: Glazing 4-10kr-e4
  source: Declared values of glass makers
  standing: recalled
  tolerance_because: half of the last printed digit
  assembly:
    type: window
    glazing:
    - {pane: glass, thickness: 4 mm}
    - {gas: krypton, thickness: 10 mm}
    - pane: glass
      thickness: 4 mm
      emissivity: [0.037, 0.837]
  expect:
    glazing.u_value: [1.0, 0.05]

- case: Glazing 4e-12ar-4-12ar-e4
  source: Declared values of glass makers
  standing: recalled
  tolerance_because: half of the last printed digit
  assembly:
    type: window
    glazing:
    - {pane: glass, thickness: 4 mm}
    - {gas: argon, thickness: 12 mm}
    - pane: glass
      thickness: 4 mm
      emissivity: [0.037, 0.837]
    - {gas: argon, thickness: 12 mm}
    - pane: glass
      thickness: 4 mm
      emissivity: [0.037, 0.837]
  expect:
    glazing.u_value: [0.7, 0.05]

- case: Glazing 4e-12kr-4-12kr-e4
  source: Declared values of glass makers
  standing: recalled
  tolerance_because: half of the last printed digit
  assembly:
    type: window
    glazing:
    - {pane: glass, thickness: 4 mm}
    - {gas: krypton, thickness: 12 mm}
    - pane: glass
      thickness: 4 mm
      emissivity: [0.037, 0.837]
    - {gas: krypton, thickness: 12 mm}
    - pane: glass
      thickness: 4 mm
      emissivity: [0.037, 0.837]
  expect:
    glazing.u_value: [0.5, 0.05]

- case: Window with 1 across
  source: Open Heatloss Studio, its tests
  standing: other program
  tolerance_because: three printed decimals
  assembly:
    type: window
    frame:
      u_value: 1.4
      psi: 0.08
      glazing_u_value: 1.1
      size: [1.2 m, 1.5 m]
      width: 80 mm
      panes: [1, 1]
  expect:
    iso.u_value: [1.379, 0.001]

- case: Window with 2 across
  source: Open Heatloss Studio, its tests
  standing: other program
  tolerance_because: three printed decimals
  assembly:
    type: window
    frame:
      u_value: 1.4
      psi: 0.08
      glazing_u_value: 1.1
      size: [1.2 m, 1.5 m]
      width: 80 mm
      panes: [2, 1]
  expect:
    iso.u_value: [1.509, 0.001]
