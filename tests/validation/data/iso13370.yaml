# Each `expect` entry is a result, with its published value and the tolerance.

- case: Insulated slab
  source: Irish Technical Guidance Document L (2022), example A4
  standing: publication
  tolerance_because: the digits that the source prints
  assembly:
    type: floor
    outside: ground
    area: 63.4375
    ground: {perimeter: 23.25 m, wall_thickness: 0.35 m, conductivity: 2.0}
    layers:
    - {resistance: 5.0}
  expect:
    ground.equivalent_thickness: [10.77, 0.005]
    iso.u_value_with_ground: [0.15, 0.005]

- case: Bare slab
  source: CIBSE Guide A (2015), example 3.4
  standing: publication
  tolerance_because: the digits that the source prints
  assembly:
    type: floor
    outside: ground
    area: 660
    ground: {perimeter: 120 m, wall_thickness: 0.3 m, conductivity: 1.5}
    layers:
    - {resistance: 0}
    surface_resistance: {inside: 0.14}
  expect:
    ground.characteristic_dimension: [11, 0.005]
    ground.equivalent_thickness: [0.57, 0.005]
    iso.u_value_with_ground: [0.35, 0.005]

- case: Basement wall 1
  source: BuildDesk 3.4.5
  standing: other program
  tolerance_because: the digits that the source prints
  project:
    assemblies:
      base:
        type: floor
        outside: ground
        area: 100
        ground: {perimeter: 40 m, wall_thickness: 0.718 m, conductivity: 2.0, depth: 1.25 m}
        layers:
        - {resistance: 5.0}
  assembly:
    type: wall
    outside: ground
    layers:
    - {resistance: 1.754}
    ground: {depth: 1.25 m, floor: base, conductivity: 2.0}
  expect:
    ground.floor_equivalent_thickness: [11.138, 0.0011]
    ground.equivalent_thickness: [3.847, 0.0011]
    iso.u_value_with_ground: [0.395, 0.0011]

- case: Basement wall 2
  source: BuildDesk 3.4.5
  standing: other program
  tolerance_because: the digits that the source prints
  project:
    assemblies:
      base:
        type: floor
        outside: ground
        area: 100
        ground: {perimeter: 40 m, wall_thickness: 0.683 m, conductivity: 2.0, depth: 1.25 m}
        layers:
        - {resistance: 5.0}
  assembly:
    type: wall
    outside: ground
    layers:
    - {resistance: 1.882}
    ground: {depth: 1.25 m, floor: base, conductivity: 2.0}
  expect:
    ground.floor_equivalent_thickness: [11.103, 0.0011]
    ground.equivalent_thickness: [4.105, 0.0011]
    iso.u_value_with_ground: [0.375, 0.0011]

- case: Slab on sand
  source: Macquette, its tests
  standing: other program
  tolerance_because: the digits that the source prints
  assembly:
    type: floor
    outside: ground
    area: 100
    ground: {perimeter: 50 m, wall_thickness: 0.5 m, conductivity: 2.0}
    layers:
    - {resistance: 0.1}
  expect:
    iso.u_value_with_ground: [0.7316, 0.0003]

- case: Slab on clay
  source: Macquette, its tests
  standing: other program
  tolerance_because: the digits that the source prints
  assembly:
    type: floor
    outside: ground
    area: 100
    ground: {perimeter: 50 m, wall_thickness: 0.5 m, conductivity: 1.5}
    layers:
    - {resistance: 0.1}
  expect:
    iso.u_value_with_ground: [0.5854, 0.0003]

- case: Slab where the two formulas meet
  source: Macquette, its tests
  standing: other program
  tolerance_because: the digits that the source prints
  assembly:
    type: floor
    outside: ground
    area: 100
    ground: {perimeter: 50 m, wall_thickness: 0.5 m, conductivity: 2.0}
    layers:
    - {resistance: 1.54}
  expect:
    iso.u_value_with_ground: [0.3432, 0.0003]

- case: Vertical edge insulation
  source: Macquette, its tests
  standing: other program
  tolerance_because: the digits that the source prints
  assembly:
    type: floor
    outside: ground
    area: 100
    ground:
      perimeter: 50 m
      wall_thickness: 0.5 m
      conductivity: 2.0
      edge_insulation: {position: vertical, extent: 1.0 m, thickness: 1.0 m, conductivity: 0.25}
    layers:
    - {resistance: 0.1}
  expect:
    iso.u_value_with_ground: [0.4755, 0.0003]

- case: Horizontal edge insulation
  source: Macquette, its tests
  standing: other program
  tolerance_because: the digits that the source prints
  assembly:
    type: floor
    outside: ground
    area: 100
    ground:
      perimeter: 50 m
      wall_thickness: 0.5 m
      conductivity: 2.0
      edge_insulation: {position: horizontal, extent: 2.0 m, thickness: 1.0 m, conductivity: 0.25}
    layers:
    - {resistance: 0.1}
  expect:
    iso.u_value_with_ground: [0.4755, 0.0003]

- case: Suspended floor, SAP defaults
  source: A public JavaScript U-value project, its tests
  standing: other program
  tolerance_because: the digits that the source prints
  assembly:
    type: floor
    outside: ground
    area: 80
    ground:
      perimeter: 40 m
      wall_thickness: 0.3 m
      conductivity: 1.5
      suspended: {height: 0.3 m, wall_u_value: 1.5, vents: 0.003 m2/m, wind_speed: 5}
    u_value: 1.85185
  expect:
    ground.u_value_of_void: [0.496875, 1.0e-05]
    iso.u_value_with_ground: [0.726103, 1.0e-05]

- case: L-shaped slab
  source: ISO 13370:2007 Annex K
  standing: recalled
  tolerance_because: the digits that the source prints
  assembly:
    type: floor
    outside: ground
    area: 72
    ground: {perimeter: 38 m, wall_thickness: 0.3 m, conductivity: 2.0}
    layers:
    - {resistance: 0}
  expect:
    ground.characteristic_dimension: [3.789, 0.005]
    ground.equivalent_thickness: [0.72, 0.005]
    iso.u_value_with_ground: [0.91, 0.005]

- case: Suspended floor
  source: ISO 13370:2007 Annex K
  standing: recalled
  tolerance_because: the digits that the source prints
  assembly:
    type: floor
    outside: ground
    area: 75.6
    ground:
      perimeter: 35.4 m
      wall_thickness: 0.3 m
      conductivity: 1.5
      suspended: {height: 0.3 m, wall_u_value: 1.7, vents: 0.002 m2/m, wind_speed: 4}
    u_value: 2.0
  expect:
    ground.u_value_of_ground: [0.668, 0.005]
    ground.u_value_of_void: [0.375, 0.005]
    iso.u_value_with_ground: [0.69, 0.005]

- case: Heated basement, floor
  source: ISO 13370:2007 Annex K
  standing: recalled
  tolerance_because: the digits that the source prints
  assembly:
    area: 75
    ground: {conductivity: 2.0, depth: 2.5 m, perimeter: 35 m, wall_thickness: 0.3 m}
    layers:
    - {resistance: 0}
    outside: ground
    type: floor
  expect:
    iso.u_value_with_ground: [0.533, 0.001]

- case: Heated basement
  source: ISO 13370:2007 Annex K
  standing: recalled
  tolerance_because: the digits that the source prints
  project:
    assemblies:
      base:
        type: floor
        outside: ground
        area: 75
        ground: {perimeter: 35 m, wall_thickness: 0.3 m, conductivity: 2.0, depth: 2.5 m}
        layers:
        - {resistance: 0}
  assembly:
    type: wall
    outside: ground
    layers:
    - {resistance: 1.60504}
    ground: {depth: 2.5 m, floor: base, conductivity: 2.0}
  expect:
    iso.u_value_with_ground: [0.302, 0.001]
