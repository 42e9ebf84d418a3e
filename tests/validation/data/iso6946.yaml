# Each `expect` entry is a result, with its published value and the tolerance.

- case: Timber-frame wall
  source: Scottish Government, worked examples of the combined method, 6.B.2
  standing: publication
  tolerance_because: half of the last digit of the printed U
  assembly:
    type: wall
    layers:
    - {name: plasterboard, thickness: 12.5 mm, conductivity: 0.21}
    - name: mineral wool, studs
      thickness: 140 mm
      conductivity: 0.04
      framing: {conductivity: 0.12, fraction: 15 %}
    - {name: sheathing, thickness: 9 mm, conductivity: 0.13}
    - {air: closed, thickness: 50 mm}
    - {name: brick, thickness: 102 mm, conductivity: 0.77}
  expect:
    iso.r_upper: [3.435, 0.005]
    iso.r_lower: [3.304, 0.005]
    iso.u_value: [0.3, 0.005]

- case: Cavity wall
  source: Irish Technical Guidance Document L (2022), example A1
  standing: publication
  tolerance_because: half of the last digit of the printed U
  assembly:
    type: wall
    layers:
    - {name: plaster, thickness: 13 mm, conductivity: 0.18}
    - {name: dense block, thickness: 100 mm, conductivity: 1.33}
    - {name: PIR, thickness: 100 mm, conductivity: 0.021}
    - {name: 'low-emissivity cavity, 50 mm', resistance: 0.44}
    - {name: dense block, thickness: 100 mm, conductivity: 1.33}
    - {name: render, thickness: 19 mm, conductivity: 1.0}
  expect:
    iso.r_total: [5.611, 0.005]
    iso.u_value: [0.18, 0.005]

- case: Loft
  source: Irish Technical Guidance Document L (2022), example A3
  standing: publication
  tolerance_because: half of the last digit of the printed U
  assembly:
    type: ceiling
    outside: attic
    roof_space: underlay
    layers:
    - {name: plasterboard, thickness: 13 mm, conductivity: 0.25}
    - name: mineral wool, joists
      thickness: 100 mm
      conductivity: 0.04
      framing: {conductivity: 0.13, fraction: 9 %}
    - {name: mineral wool, thickness: 150 mm, conductivity: 0.04}
  expect:
    iso.r_upper: [6.438, 0.005]
    iso.r_lower: [6.221, 0.005]
    iso.r_total: [6.329, 0.005]
    iso.u_value: [0.16, 0.005]

- case: Cold flat roof
  source: dataholz.eu, fdrhbi01b-00
  standing: publication
  tolerance_because: the page gives U to two digits and no timber fractions
  assembly:
    type: roof
    layers:
    - {name: plasterboard, thickness: 25 mm, conductivity: 0.25}
    - name: mineral wool, battens
      thickness: 50 mm
      conductivity: 0.04
      framing: {conductivity: 0.12, fraction: 20 %}
    - name: mineral wool, joists
      thickness: 200 mm
      conductivity: 0.04
      framing: {conductivity: 0.12, fraction: 10 %}
    - {name: softboard, thickness: 22 mm, conductivity: 0.045}
    - {air: ventilated, thickness: 50 mm}
    - {name: roofing, resistance: 0.2}
  expect:
    iso.u_value: [0.17, 0.01]

- case: Ventilated roof, 180 mm
  source: dataholz.eu, sdmhbi02a-00
  standing: publication
  tolerance_because: the page gives U to two digits and no timber fractions
  assembly:
    type: roof
    layers:
    - {name: plasterboard, thickness: 12.5 mm, conductivity: 0.25}
    - name: mineral wool, battens
      thickness: 60 mm
      conductivity: 0.04
      framing: {conductivity: 0.12, fraction: 15 %}
    - {name: CLT, thickness: 120 mm, conductivity: 0.13}
    - name: cellulose, rafters
      thickness: 180 mm
      conductivity: 0.04
      framing: {conductivity: 0.12, fraction: 10 %}
    - {name: boarding, thickness: 24 mm, conductivity: 0.12}
    - {air: ventilated, thickness: 50 mm}
    - {name: roofing, resistance: 0.2}
  expect:
    iso.u_value: [0.15, 0.01]

- case: Ventilated roof, 200 mm
  source: dataholz.eu, sdmhbi02a-01
  standing: publication
  tolerance_because: the page gives U to two digits and no timber fractions
  assembly:
    type: roof
    layers:
    - {name: plasterboard, thickness: 12.5 mm, conductivity: 0.25}
    - name: mineral wool, battens
      thickness: 60 mm
      conductivity: 0.04
      framing: {conductivity: 0.12, fraction: 15 %}
    - {name: CLT, thickness: 120 mm, conductivity: 0.13}
    - name: cellulose, rafters
      thickness: 200 mm
      conductivity: 0.04
      framing: {conductivity: 0.12, fraction: 10 %}
    - {name: boarding, thickness: 24 mm, conductivity: 0.12}
    - {air: ventilated, thickness: 50 mm}
    - {name: roofing, resistance: 0.2}
  expect:
    iso.u_value: [0.14, 0.01]
