# Not a design: long names, twenty layers, and every kind of calculation that a sheet can show.
format: 1
project:
  name: Reconstruction and extension of the former municipal waterworks building into a multi-purpose cultural centre, stage two
  address: Nábřeží kapitána Jaroše 1000/7, 170 00 Praha 7 – Holešovice, cadastral district Holešovice, parcels 2104/1 to 2104/17
  client: Nejneobhospodařovávatelnějšími_Nejneobhospodařovávatelnějšími_Nejneobhospodařovávatelnějšími_Nejneobhospodařovávatelnějšími
  licence_number: "0000000"
  date: 2026-12-20
rules: [csn-73-0540-2-2025, cold-deck, ashrae-90.1-2022]
site: {location: Brno, climate_zone: 5A}
spaces:
  the-great-hall-with-its-galleries-and-the-foyer-on-the-first-floor: {temperature: 20, humidity: 50, category: nonresidential, floor_category: warm}
waivers:
  - {rule: cold-deck/gap, subject: roof, reason: "The listed roof structure cannot be raised; the heritage authority's opinion is attached to the application as annex 14."}
assemblies:
  wall:
    name: External load-bearing wall of the original pump room with internal and external insulation, north and east elevations, ground floor to eaves
    type: wall
    area: 100
    drawing: D.1.1.b-207 revision 14 / detail 3 and D.1.1.b-208 revision 2 / details 1 to 6
    drying: {layer: 3}
    corrections: {air_voids: gaps, surcharge: 0.02, fasteners: {count: 4, conductivity: 17, diameter: 4 mm, length: 50 mm}}
    layers: &twenty
      - {name: "Two coats of lime plaster with a felted finish, on stainless lath, as the conservation report describes it in its chapter four", material: csn-lime-cement-plaster, thickness: 15 mm}
      - {material: gypsum-board, thickness: 12.5 mm}
      - {material: mineral-wool, thickness: 60 mm, framing: {material: softwood, fraction: 9 %}}
      - {name: Nejneobhospodařovávatelnějšími_Nejneobhospodařovávatelnějšími_Nejneobhospodařovávatelnějšími, sd: 2 m}
      - {air: closed, thickness: 20 mm}
      - {material: clay-block-300-mm, thickness: 300 mm}
      - {material: etics-adhesive-and-base-coat, thickness: 5 mm}
      - {material: eps-100, thickness: 40 mm}
      - {name: Foil, sd: 0.1 m}
      - {name: Second foil, sd: 0.1 m}
      - {material: softwood, thickness: 18 mm}
      - {name: Board of no stated thickness, resistance: 0.3, sd: 0.5 m}
      - {material: concrete-2200, thickness: 60 mm}
      - {material: mineral-wool, thickness: 80 mm}
      - {material: fibreboard-250, thickness: 20 mm}
      - {material: gypsum-board, thickness: 12.5 mm}
      - {material: etics-adhesive-and-base-coat, thickness: 3 mm}
      - {material: etics-adhesive-and-base-coat, thickness: 3 mm}
      - {material: thin-silicone-render, thickness: 2 mm}
      - {material: bitumen-sheet, thickness: 4 mm}
  flat-roof: {type: roof, area: 50, bridging_method: czech, layers: *twenty}
  roof:
    type: roof
    slope: 20
    area: 40
    layers:
      - {material: gypsum-board, thickness: 12.5 mm}
      - {material: mineral-wool, thickness: 200 mm}
      - {air: ventilated, thickness: 39.99 mm, length: 8 m, inlet: 40 cm2/m, outlet: 40 cm2/m}
      - {material: softwood, thickness: 25 mm}
  inverted-roof:
    type: roof
    area: 30
    corrections: {inverted_roof: {rain: 2 mm/day}}
    layers:
      - {material: concrete-2400, thickness: 200 mm}
      - {material: sbs-bitumen-sheet, thickness: 8 mm}
      - {material: eps-150, thickness: 160 mm, taper: [{depth: 80 mm, area: 10}, {shape: triangle-thick-apex, depth: 80 mm, area: 20}]}
  ceiling:
    type: ceiling
    outside: attic
    roof_space: underlay
    area: 20
    handbook: {season: winter}
    layers: [{name: Wool with no vapour data, thickness: 300 mm, conductivity: 0.04}]
  steel-studs:
    type: wall
    area: 10
    layers: [{material: mineral-wool, thickness: 6 in, framing: {material: steel, spacing: 16 in}}]
  timber-wall: {type: wall, area: 10, construction: "2x6 at 16 in, R-21 + R-5 c.i."}
  basement-wall:
    type: wall
    outside: ground
    area: 30
    ground: {depth: 2 m}
    layers: [{material: concrete-2400, thickness: 250 mm}, {material: eps-150, thickness: 100 mm}]
  suspended-floor:
    type: floor
    outside: ground
    area: 60
    ground: {perimeter: 32 m, wall_thickness: 300 mm, suspended: {height: 0.3 m, wall_u_value: 1.5, vents: 15 cm2/m, wind_speed: 4}}
    layers: [{material: softwood, thickness: 22 mm}, {material: mineral-wool, thickness: 150 mm}]
  window: {type: window, area: 10, u_value: 0.9, surface_factor: 0.7}
  door: {type: door}
junctions:
  brackets: {type: point, count: 12, chi: 0.05}
