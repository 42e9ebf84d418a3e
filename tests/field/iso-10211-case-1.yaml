# ISO 10211, test reference case 1: half a square column. A probe is named by its row from the top and its column.
format: 1
details:
  column:
    regions:
      - {conductivity: 1, x: [0 m, 1 m], y: [0 m, 2 m]}
    boundaries:
      top: {from: [0 m, 2 m], to: [1 m, 2 m], temperature: 20, resistance: 0}
      side: {from: [0 m, 0 m], to: [0 m, 2 m], temperature: 0, resistance: 0}
      bottom: {from: [0 m, 0 m], to: [1 m, 0 m], temperature: 0, resistance: 0}
    probes:
      A1: [0.25 m, 1.75 m]
      A2: [0.5 m, 1.75 m]
      A3: [0.75 m, 1.75 m]
      A4: [1 m, 1.75 m]
      B1: [0.25 m, 1.5 m]
      B2: [0.5 m, 1.5 m]
      B3: [0.75 m, 1.5 m]
      B4: [1 m, 1.5 m]
      C1: [0.25 m, 1.25 m]
      C2: [0.5 m, 1.25 m]
      C3: [0.75 m, 1.25 m]
      C4: [1 m, 1.25 m]
      D1: [0.25 m, 1 m]
      D2: [0.5 m, 1 m]
      D3: [0.75 m, 1 m]
      D4: [1 m, 1 m]
      E1: [0.25 m, 0.75 m]
      E2: [0.5 m, 0.75 m]
      E3: [0.75 m, 0.75 m]
      E4: [1 m, 0.75 m]
      F1: [0.25 m, 0.5 m]
      F2: [0.5 m, 0.5 m]
      F3: [0.75 m, 0.5 m]
      F4: [1 m, 0.5 m]
      G1: [0.25 m, 0.25 m]
      G2: [0.5 m, 0.25 m]
      G3: [0.75 m, 0.25 m]
      G4: [1 m, 0.25 m]
