# ISO 10211, test reference case 2: a roof with an aluminium profile.
format: 1
details:
  roof:
    regions:
      - {name: Insulation, conductivity: 0.029, x: [0 mm, 500 mm], y: [0 mm, 41.5 mm]}
      - {name: Concrete, conductivity: 1.15, x: [0 mm, 500 mm], y: [41.5 mm, 47.5 mm]}
      - {name: Wood, conductivity: 0.12, x: [0 mm, 15 mm], y: [36.5 mm, 41.5 mm]}
      - {name: Aluminium sheet, conductivity: 230, x: [0 mm, 500 mm], y: [0 mm, 1.5 mm]}
      - {name: Aluminium web, conductivity: 230, x: [0 mm, 1.5 mm], y: [0 mm, 36.5 mm]}
      - {name: Aluminium flange, conductivity: 230, x: [0 mm, 15 mm], y: [35 mm, 36.5 mm]}
    boundaries:
      inside: {from: [0 mm, 0 mm], to: [500 mm, 0 mm], temperature: 20, resistance: 0.11}
      outside: {from: [0 mm, 47.5 mm], to: [500 mm, 47.5 mm], temperature: 0, resistance: 0.06}
    probes:
      A: [0 mm, 47.5 mm]
      B: [500 mm, 47.5 mm]
      C: [0 mm, 41.5 mm]
      D: [15 mm, 41.5 mm]
      E: [500 mm, 41.5 mm]
      F: [0 mm, 36.5 mm]
      G: [15 mm, 36.5 mm]
      H: [0 mm, 0 mm]
      I: [500 mm, 0 mm]
