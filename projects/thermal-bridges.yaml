# Two uses of the 2D model: the U-value of a steel-stud wall, and ψ and fRsi of a wall's corner.
#   envcheck calc projects/thermal-bridges.yaml
format: 1
project: {name: Thermal bridges}
rules: [csn-73-0540-2-2011]

site: {location: Praha}

spaces:
  living: {temperature: 20, humidity: 50}

assemblies:
  concrete-wall:
    type: wall
    area: 140
    layers:
      - {material: csn-reinforced-concrete-2400, thickness: 200 mm}
      - {material: eps-100, thickness: 200 mm}
  steel-stud-wall:
    type: wall
    area: 40
    bridging_method: 2d        # the bounds of ISO 6946 do not hold where metal crosses the insulation
    layers:
      - {material: gypsum-board, thickness: 12.5 mm}
      - {name: Vapour barrier, sd: 50 m, role: [air-barrier, vapour-barrier]}
      - material: mineral-wool
        thickness: 150 mm
        framing: {material: steel, spacing: 600 mm, width: 40 mm, steel_thickness: 1.2 mm}
      - {material: eps-100, thickness: 100 mm}

junctions:
  corners: {type: wall, length: 12 m, detail: corner}

details:
  corner:                      # in plan; the room is at the upper right
    name: Outer corner of the concrete wall
    regions:
      - {material: eps-100, x: [0 mm, 1600 mm], y: [0 mm, 1600 mm]}
      - {material: csn-reinforced-concrete-2400, x: [200 mm, 1600 mm], y: [200 mm, 1600 mm]}
      - {name: Room, cut_out: true, x: [400 mm, 1600 mm], y: [400 mm, 1600 mm]}
    boundaries:
      inside-south: {from: [400 mm, 400 mm], to: [1600 mm, 400 mm], temperature: 20, resistance: 0.13, humidity: 50}
      inside-west: {from: [400 mm, 400 mm], to: [400 mm, 1600 mm], temperature: 20, resistance: 0.13, humidity: 50}
      outside-south: {from: [0 mm, 0 mm], to: [1600 mm, 0 mm], temperature: -13, resistance: 0.04, humidity: 84}
      outside-west: {from: [0 mm, 0 mm], to: [0 mm, 1600 mm], temperature: -13, resistance: 0.04, humidity: 84}
    probes: {corner: [400 mm, 400 mm]}
    dimensions: external
    flanking:
      - {assembly: concrete-wall, length: 1600 mm}
      - {assembly: concrete-wall, length: 1600 mm}
