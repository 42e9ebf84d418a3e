# Each `expect` entry is a result, with its published value and the tolerance.

- case: Flat roof, one plane
  source: ISO 13788:2012 Annex C
  standing: publication
  tolerance_because: five monthly amounts, each printed to five decimals
  project:
    site:
      monthly:
        temperature: [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1]
        humidity: [85, 84, 78, 72, 68, 69, 73, 75, 79, 83, 88, 88]
      roof_offset: 0
    spaces:
      room: {indoor_climate: continental-low}
  assembly:
    type: roof
    layers:
    - {name: liner, resistance: 0.075, sd: 0.12 m}
    - {name: vapour check, resistance: 0, sd: 1000 m}
    - {name: insulation, resistance: 3, sd: 15 m}
    - {name: weatherproofing, resistance: 0.05, sd: 5000 m}
  expect:
    condensation.start_month: [11, 0]
    condensation.peak_month: [3, 0]
    condensation.peak: [0.00055, 2.5e-05]
    condensation.residual: [0, 0]

- case: Drying of 1 kg/m²
  source: ISO 13788:2012 Annex D
  standing: publication
  tolerance_because: a whole number of months
  project:
    site:
      monthly:
        temperature: [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1]
        humidity: [85, 84, 78, 72, 68, 69, 73, 75, 79, 83, 88, 88]
      roof_offset: 0
    spaces:
      room: {indoor_climate: continental-high}
  assembly:
    type: roof
    layers:
    - {name: liner, resistance: 0.06, sd: 0.15 m}
    - {name: cavity, resistance: 0.16, sd: 0.01 m}
    - {name: deck, resistance: 0.146, sd: 0.19 m}
    - {name: vapour check, resistance: 0, sd: 75 m}
    - {name: insulation, resistance: 5, sd: 0.2 m}
    - {name: membrane, resistance: 0.008, sd: 12 m}
    drying: {layer: insulation, start_month: 9}
  expect:
    drying.months_to_dry: [83, 0]

- case: Flat roof, no vapour check
  source: ISO 13788:2001 Annex C
  standing: recalled
  tolerance_because: the figures are recalled to four decimals
  project:
    site:
      monthly:
        temperature: [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1]
        humidity: [85, 84, 78, 72, 68, 69, 73, 75, 79, 83, 88, 88]
      roof_offset: 0
    spaces:
      room:
        monthly:
          temperature: [20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20]
          humidity: [57, 58, 54, 51, 51, 50, 56, 52, 56, 57, 57, 59]
  assembly:
    type: wall
    layers:
    - {name: liner, resistance: 0.075, sd: 0.12 m}
    - {name: insulation, resistance: 3, sd: 15 m}
    - {name: weatherproofing, resistance: 0.05, sd: 5000 m}
  expect:
    condensation.start_month: [10, 0.0001]
    condensation.gains.0: [0.02621, 0.0001]
    condensation.gains.1: [0.02304, 0.0001]
    condensation.gains.2: [0.01499, 0.0001]
    condensation.gains.3: [0.00068, 0.0001]
    condensation.gains.4: [-0.01504, 0.0001]
    condensation.gains.5: [-0.03097, 0.0001]
    condensation.gains.6: [-0.03164, 0.0001]
    condensation.gains.7: [-0.03494, 0.0001]
    condensation.gains.8: [0, 0.0001]
    condensation.gains.9: [0.00288, 0.0001]
    condensation.gains.10: [0.0149, 0.0001]
    condensation.gains.11: [0.0247, 0.0001]

- case: Timber wall
  source: Passive House Institute condensation workbook 1.7.5, as run by PH-Navigator
  standing: other program
  tolerance_because: six printed digits
  project:
    site:
      monthly:
        temperature: [-5, -3, 2, 8, 14, 19, 23, 22, 17, 10, 4, -2]
        dew_point: [-8, -6, -2, 3, 8, 13, 17, 16, 12, 5, 0, -5]
      roof_offset: 0
    spaces:
      room:
        monthly: {temperature: 20, humidity: 50}
  assembly:
    type: wall
    layers:
    - {name: inner board, thickness: 13 mm, conductivity: 0.25, mu: 8}
    - {name: insulation, thickness: 180 mm, conductivity: 0.04, mu: 2}
    - {name: outer board, thickness: 20 mm, conductivity: 0.18, mu: 20}
  expect:
    condensation.peak: [2.01619, 1.0e-05]
    condensation.residual: [0, 1.0e-05]
    condensation.gains.0: [0.693928, 1.0e-05]
    condensation.gains.1: [0.526126, 1.0e-05]
    condensation.gains.2: [0.210619, 1.0e-05]
    condensation.gains.3: [-0.367318, 1.0e-05]
    condensation.gains.4: [-1.24811, 1.0e-05]
    condensation.gains.5: [-2.06466, 1.0e-05]
    condensation.gains.6: [0.0, 1.0e-05]
    condensation.gains.7: [0.0, 1.0e-05]
    condensation.gains.8: [0.0, 1.0e-05]
    condensation.gains.9: [0.0, 1.0e-05]
    condensation.gains.10: [0.064932, 1.0e-05]
    condensation.gains.11: [0.520589, 1.0e-05]

- case: fRsi,min at 55 %
  source: The condensaciones program, its tests
  standing: other program
  tolerance_because: the program rounds its constants
  project:
    site:
      monthly: {temperature: 5, humidity: 80}
    spaces:
      room:
        monthly: {temperature: 20, humidity: 55}
  assembly: {type: wall, u_value: 0.3}
  expect:
    mould.least_factor: [0.605745, 0.0001]

- case: fRsi,min at 75 %
  source: The condensaciones program, its tests
  standing: other program
  tolerance_because: the program rounds its constants
  project:
    site:
      monthly: {temperature: 5, humidity: 80}
    spaces:
      room:
        monthly: {temperature: 20, humidity: 75}
  assembly: {type: wall, u_value: 0.3}
  expect:
    mould.least_factor: [0.930794, 0.0001]

- case: fRsi,min at 20 %
  source: The condensaciones program, its tests
  standing: other program
  tolerance_because: the program rounds its constants
  project:
    site:
      monthly: {temperature: 5, humidity: 80}
    spaces:
      room:
        monthly: {temperature: 20, humidity: 20}
  assembly: {type: wall, u_value: 0.3}
  expect:
    mould.least_factor: [-0.368823, 0.0001]
