# A two-storey steel-framed office with a part basement, in I-P units. It passes.
format: 1
project: {name: Two-story office, address: "Chicago, IL", author: Example design office, date: 2026-12-20}
units: IP
rules: [ashrae-90.1-2022]

site: {location: "Cook County, IL"}

building:
  air_leakage: 0.30 cfm/ft2

spaces:
  offices: {temperature: 70, humidity: 30, category: nonresidential}

assemblies:
  stud-wall:
    name: Steel-stud wall with continuous insulation
    type: wall
    area: {north: 1900, east: 1250, south: 1750, west: 1250}
    drawing: A-501/1
    construction: steel 6 in at 16 in, R-19 + R-10 c.i.

  stair-wall:
    name: Precast stair tower
    type: wall
    area: {north: 380, east: 260}
    drawing: A-501/2
    layers:                       # inside to outside
      - {name: Precast concrete, material: concrete-2200, thickness: 6 in}
      - {name: XPS, thickness: 2 1/2 in, resistance: R-12.5, role: insulation}
      - {name: Precast facing, material: concrete-2200, thickness: 3 in}

  roof:
    name: Low-slope roof on steel deck
    type: roof
    slope: 2 %
    area: 9820
    drawing: A-502/1
    layers:
      - {name: Steel deck, material: steel, thickness: 0.036 in}
      - {name: "Polyisocyanurate, two layers", thickness: 5 1/2 in, resistance: R-31, role: insulation}
      - {name: Cover board, material: gypsum-board, thickness: 1/2 in}
      - {name: Single-ply membrane, material: epdm, thickness: 60 mil}

  basement-wall:
    type: wall
    outside: ground
    area: 900
    drawing: A-501/4
    construction: below grade, R-10 c.i.

  slab:
    type: floor
    outside: ground
    area: 8000
    drawing: A-501/5
    ground:
      perimeter: 330 ft
      wall_thickness: 12 in
      edge_insulation: {position: vertical, extent: 24 in, thickness: 3 in, resistance: R-15}
    layers:
      - {name: Concrete slab, material: concrete-2400, thickness: 5 in}

  windows:
    type: window
    ashrae_class: fixed
    area: {north: 900, east: 380, south: 1100, west: 380}
    drawing: A-601
    u_value: 0.34
    shgc: 0.36
    vt: 0.55

  entrance: {type: door, ashrae_class: entrance_door, area: {south: 84}, u_value: 0.60, shgc: 0.32, vt: 0.45, drawing: A-601}
  exit-doors: {type: door, ashrae_class: swinging, area: {north: 42}, u_value: 0.35, drawing: A-601}
  skylights: {type: skylight, area: 180, u_value: 0.48, shgc: 0.38, drawing: A-602}
