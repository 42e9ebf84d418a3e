# An envcheck project. It passes as it is: change it into your building.
#   envcheck check project.yaml                     what fails, and on which line
#   envcheck suggest project.yaml                   the least change that passes
#   envcheck report project.yaml -o report.pdf
format: 1
project: {name: My building}
units: IP                        # bare numbers are ft², °F, and I-P R-values and U-factors; lengths need their unit
rules: [ashrae-90.1-2022]        # `envcheck rules` lists the editions

site: {location: "Cook County, IL"}     # or  climate_zone: 5A

spaces:
  offices: {category: nonresidential}   # or residential, semiheated

assemblies:                      # areas are net of windows and doors
  walls:
    type: wall
    area: 4200
    construction: 2x6 at 16 in, R-21 + R-5 c.i.     # a base assembly of Appendix A

  roof:
    type: roof
    area: 5000
    layers:                      # or list the layers, inside to outside
      - {material: steel, thickness: 0.036 in}
      - {name: Polyisocyanurate, thickness: 5.5 in, resistance: R-31, role: insulation}

  slab:
    type: floor
    outside: ground
    area: 5000
    ground:
      perimeter: 300 ft
      edge_insulation: {position: vertical, extent: 24 in, resistance: R-15}

  windows:                       # NFRC ratings
    type: window
    ashrae_class: fixed          # or operable
    area: {north: 300, east: 120, south: 400, west: 120}
    u_value: 0.34
    shgc: 0.36
    vt: 0.50

  doors: {type: door, ashrae_class: swinging, area: 63, u_value: 0.35}
