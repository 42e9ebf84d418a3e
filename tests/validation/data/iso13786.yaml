# Each `expect` entry is a result, with its published value and the tolerance.

- case: Concrete wall
  source: ISO 13786:2007 Annex D.1
  standing: publication
  tolerance_because: the digits that the source prints
  assembly:
    type: wall
    layers:
    - {thickness: 0.2 m, conductivity: 1.8, density: 2400, specific_heat: 1000}
  expect:
    iso.u_value: [3.56, 0.005]
    dynamic.inside_admittance: [5.7, 0.005]
    dynamic.outside_admittance: [11.59, 0.005]
    dynamic.periodic_transmittance: [1.83, 0.005]
    dynamic.time_lag: [20520.0, 180.0]

- case: Insulated concrete wall
  source: ISO 13786:2007 Annex D.2
  standing: recalled
  tolerance_because: the digits that the source prints
  assembly:
    type: wall
    layers:
    - {thickness: 0.2 m, conductivity: 1.8, density: 2400, specific_heat: 1000}
    - {thickness: 0.1 m, conductivity: 0.04, density: 30, specific_heat: 1400}
    - {thickness: 0.005 m, conductivity: 1.0, density: 1200, specific_heat: 1500}
  expect:
    dynamic.periodic_transmittance: [0.061, 0.0005]
    dynamic.decrement_factor: [0.169, 0.0005]
    dynamic.inside_heat_capacity: [82000, 500.0]

- case: Heavy wall, lag over 12 h
  source: becalib, its tests
  standing: other program
  tolerance_because: the digits that the source prints
  assembly:
    type: wall
    layers:
    - {thickness: 0.3 m, conductivity: 1.8, density: 2400, specific_heat: 1000}
    - {thickness: 0.1 m, conductivity: 0.034, density: 70, specific_heat: 700}
    - {thickness: 0.08 m, conductivity: 0.35, density: 750, specific_heat: 840}
    - {thickness: 0.12 m, conductivity: 0.8, density: 1800, specific_heat: 840}
    - {thickness: 0.02 m, conductivity: 0.9, density: 1400, specific_heat: 840}
  expect:
    dynamic.inside_admittance: [5.7303, 0.001]
    dynamic.outside_admittance: [7.7158, 0.001]
    dynamic.periodic_transmittance: [0.008804, 1.0e-05]
    dynamic.decrement_factor: [0.03239, 1.0e-05]
    dynamic.time_lag: [64274.4, 3.6]
    dynamic.inside_heat_capacity: [78776.0, 1.0]
    dynamic.outside_heat_capacity: [106035.0, 1.0]
