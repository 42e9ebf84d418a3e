# A tempered atrium under three-foil ETFE cushions, between heated office wings. It passes.
format: 1
project: {name: Office atrium, address: Praha 4, author: Example design office, date: 2026-12-20}
rules: [csn-73-0540-2-2011]
site: {location: Praha}

building: {volume: 5400, junction_surcharge: 0.02}

spaces:
  atrium: {temperature: 12, humidity: 45, heating: tempered, category: nonresidential, floor_category: cold,
           humidity_class: 1}

assemblies:
  cushions:
    name: Three-foil ETFE cushions
    type: skylight
    slope: 10
    area: 360
    drawing: A-410
    surface_factor: 0.70          # at the clamping profile, from the supplier
    glazing:                      # inside to outside
      - {pane: etfe, thickness: 0.1 mm, light: &clear {transmittance: 0.905, reflectance: 0.07}, solar: &sun {transmittance: 0.91, reflectance: 0.07}}
      - {gas: air, thickness: 300 mm, edge: 10 mm}
      - {pane: etfe, thickness: 0.1 mm, light: *clear, solar: *sun}
      - {gas: air, thickness: 300 mm, edge: 10 mm}
      - pane: etfe
        thickness: 0.1 mm
        light: *clear
        solar: *sun
        frit:                     # the print's optics are an example; take them from the supplier
          coverage: 45 %
          light: {transmittance: 0.30, reflectance: 0.50}
          solar: {transmittance: 0.32, reflectance: 0.48}
    frame: {material: metal-thermal-break, u_value: 1.8, psi: 0, size: [3.6 m, 10 m], width: 60 mm}

  gable:
    name: Concrete gable wall
    type: wall
    area: {north: 210, south: 120}
    drawing: A-402
    layers:
      - {material: csn-reinforced-concrete-2400, thickness: 250 mm}
      - {material: facade-stone-wool, thickness: 140 mm}
      - {material: etics-adhesive-and-base-coat, thickness: 4 mm}
      - {material: thin-silicone-render, thickness: 2 mm}

  entrance-screen:
    type: window
    area: {south: 90}
    drawing: A-403
    u_value: 1.3
    surface_factor: 0.68

  floor:
    type: floor
    outside: ground
    area: 360
    drawing: A-404
    ground: {perimeter: 30 m, wall_thickness: 400 mm}
    layers:
      - {material: granite, thickness: 30 mm}
      - {material: csn-cement-mortar-or-screed, thickness: 70 mm}
      - {material: eps-150, thickness: 100 mm}
      - {material: sbs-bitumen-sheet, thickness: 4 mm}
