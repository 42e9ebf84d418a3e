# Each `expect` entry is a result, with its published value and the tolerance.

- case: Brick wall
  source: Coursework for BHB005, VUT Brno
  standing: publication
  tolerance_because: the resistances are printed to three decimals
  project:
    site: {location: Praha}
    spaces:
      room: {temperature: 20, humidity: 50}
  assembly:
    type: wall
    layers:
    - {resistance: 0.02, sd: 1 m}
    - {resistance: 0.524, sd: 1 m}
    - {resistance: 0.022, sd: 1 m}
  expect:
    iso.u_value: [1.359, 0.002]
    surface.factor: [0.708, 0.002]
    surface.temperature: [10.78, 0.1]
    winter.profile.0.temperature: [14.66, 0.1]
    winter.profile.-1.temperature: [-11.2, 0.1]

- case: Insulated brick wall
  source: Coursework for BHB005, VUT Brno
  standing: publication
  tolerance_because: the resistances are printed to three decimals
  project:
    site: {location: Praha}
    spaces:
      room: {temperature: 20, humidity: 50}
  assembly:
    type: wall
    layers:
    - {resistance: 0.02, sd: 1 m}
    - {resistance: 0.524, sd: 1 m}
    - {resistance: 0.022, sd: 1 m}
    - {resistance: 3.846, sd: 1 m}
  expect:
    iso.u_value: [0.218, 0.002]
    surface.factor: [0.947, 0.002]
    surface.temperature: [18.81, 0.1]
    winter.profile.0.temperature: [19.65, 0.1]
    winter.profile.-1.temperature: [-12.67, 0.1]

- case: Floor over a basement
  source: Coursework for BHB005, VUT Brno
  standing: publication
  tolerance_because: the resistances are printed to three decimals
  project:
    spaces:
      room: {temperature: 20}
      cellar: {temperature: 10, heating: unheated}
  assembly:
    type: floor
    outside: cellar
    space: room
    layers:
    - {resistance: 0.122}
    - {resistance: 0.04}
    - {resistance: 0.407}
    - {resistance: 0.133}
    - {resistance: 0.02}
  expect:
    iso.u_value: [0.942, 0.002]

- case: The same, with 0.25 on both faces as the source has it
  source: Coursework for BHB005, VUT Brno
  standing: publication
  tolerance_because: the resistances are printed to three decimals
  project:
    spaces:
      room: {temperature: 20}
      cellar: {temperature: 10, heating: unheated}
  assembly:
    layers:
    - {resistance: 0.122}
    - {resistance: 0.04}
    - {resistance: 0.407}
    - {resistance: 0.133}
    - {resistance: 0.02}
    outside: cellar
    space: room
    type: floor
    surface_resistance: {outside: 0.25}
  expect:
    surface.factor: [0.795, 0.002]

- case: Joist ceiling, Czech weighting
  source: Coursework for BHB005, VUT Brno
  standing: publication
  tolerance_because: the resistances are printed to three decimals
  assembly:
    type: ceiling
    outside: attic
    bridging_method: czech
    layers:
    - {thickness: 17 mm, conductivity: 0.87}
    - {thickness: 22 mm, conductivity: 0.18}
    - thickness: 250 mm
      resistance: 2.0
      framing: {conductivity: 0.18, fraction: 12 %}
    - {thickness: 25 mm, conductivity: 0.18}
    - {thickness: 110 mm, conductivity: 0.25}
    - {thickness: 70 mm, conductivity: 0.86}
  expect:
    iso.r_total: [2.905, 0.002]
    iso.u_value: [0.344, 0.002]

- case: Window 1.5 × 1.5 m
  source: Coursework for BHB005, VUT Brno
  standing: publication
  tolerance_because: half of the last printed digit
  assembly:
    type: window
    frame: {u_value: 1.0, psi: 0.03, opaque_area: 0.932, glazed_area: 1.318, glazed_perimeter: 7.064 m, glazing_u_value: 0.5}
  expect:
    iso.u_value: [0.8, 0.005]

- case: Lambda YQ, 549 mm
  source: Ytong, table of external walls
  standing: publication
  tolerance_because: R is printed to two decimals
  assembly:
    type: wall
    layers:
    - {resistance: 6.68}
  expect:
    iso.u_value: [0.146, 0.002]

- case: Lambda YQ, 450 mm
  source: Ytong, table of external walls
  standing: publication
  tolerance_because: R is printed to two decimals
  assembly:
    type: wall
    layers:
    - {resistance: 5.49}
  expect:
    iso.u_value: [0.177, 0.002]

- case: Lambda YQ, 375 mm
  source: Ytong, table of external walls
  standing: publication
  tolerance_because: R is printed to two decimals
  assembly:
    type: wall
    layers:
    - {resistance: 4.58}
  expect:
    iso.u_value: [0.21, 0.002]

- case: Standard, 375 mm
  source: Ytong, table of external walls
  standing: publication
  tolerance_because: R is printed to two decimals
  assembly:
    type: wall
    layers:
    - {resistance: 3.64}
  expect:
    iso.u_value: [0.263, 0.002]

- case: Standard, 300 mm
  source: Ytong, table of external walls
  standing: publication
  tolerance_because: R is printed to two decimals
  assembly:
    type: wall
    layers:
    - {resistance: 2.92}
  expect:
    iso.u_value: [0.323, 0.002]

- case: Univerzal, 300 mm
  source: Ytong, table of external walls
  standing: publication
  tolerance_because: R is printed to two decimals
  assembly:
    type: wall
    layers:
    - {resistance: 2.65}
  expect:
    iso.u_value: [0.354, 0.002]

- case: Statik, 300 mm
  source: Ytong, table of external walls
  standing: publication
  tolerance_because: R is printed to two decimals
  assembly:
    type: wall
    layers:
    - {resistance: 2.11}
  expect:
    iso.u_value: [0.439, 0.002]

- case: Silka S20-2000, 250 mm
  source: Ytong, table of external walls
  standing: publication
  tolerance_because: R is printed to two decimals
  assembly:
    type: wall
    layers:
    - {resistance: 0.4}
  expect:
    iso.u_value: [1.754, 0.002]
