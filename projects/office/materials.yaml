# Products that the examples share. In your own projects, take these values from the data sheets.
format: 1
materials:
  vapour-barrier: {name: Parozábrana, group: membrane, sd: 150 m, source: Example product}
  underlay: {name: Doplňková hydroizolace, group: membrane, sd: 0.05 m, source: Example product}
