# A timber-frame garden studio whose foil vapour barrier faces a closed service gap. It passes, also with the foil aged.
format: 1
project: {name: Garden studio, address: Tábor, author: Example design office, date: 2026-12-20}
rules: [csn-73-0540-2-2011]
include: [office/materials.yaml]
site: {location: Tábor}

spaces:
  studio: {temperature: 20, humidity: 50, floor_category: warm}

assemblies:
  wall:
    name: Timber-frame wall with a foil-faced gap
    type: wall
    area: 52
    drawing: A-201
    air_layer_method: face-temperatures
    layers:                       # inside to outside
      - {material: gypsum-fibreboard, thickness: 12.5 mm}
      - air: closed
        thickness: 30 mm
        framing: {material: softwood, width: 50 mm, spacing: 625 mm}
      - {material: vapour-barrier, name: Reflective vapour barrier, emissivity: [0.05, 0.9], role: [air-barrier, vapour-barrier]}
      - material: rafter-mineral-wool
        thickness: 160 mm
        framing: {material: softwood, width: 60 mm, spacing: 625 mm}
      - {material: wood-fibre-insulation, thickness: 60 mm}
      - {material: etics-adhesive-and-base-coat, thickness: 5 mm}
      - {material: thin-silicone-render, thickness: 2 mm}

  roof:
    name: Warm flat roof
    type: roof
    slope: 3 %
    area: 24
    drawing: A-202
    layers:
      - {material: cross-laminated-timber, thickness: 80 mm}
      - {material: sbs-bitumen-sheet, thickness: 4 mm, role: vapour-barrier}
      - {material: eps-100, thickness: 180 mm, taper: {depth: 120 mm}}
      - {material: pvc-p-roof-membrane, thickness: 1.5 mm}

  floor:
    type: floor
    outside: ground
    area: 24
    drawing: A-203
    ground: {perimeter: 20 m, wall_thickness: 270 mm}
    layers:
      - {material: softwood, thickness: 28 mm}
      - {material: eps-150, thickness: 140 mm}
      - {material: sbs-bitumen-sheet, thickness: 4 mm}

  window: {type: window, area: 6, u_value: 0.9, surface_factor: 0.72, drawing: A-204}
  door: {type: door, area: 2, u_value: 1.1, surface_factor: 0.70, drawing: A-204}
