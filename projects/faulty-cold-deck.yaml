# A shallow sheet-metal roof with the classic faults of a cold deck. It fails:
#   - the openings are a fifth of what they should be;
#   - the gap is 25 mm;
#   - the outer deck is bare steel, which drips under a clear night sky;
#   - there is no vapour barrier, so the air in the gap is saturated.
format: 1
project: {name: Workshop extension, address: Praha 9, date: 2026-12-20}
rules: [cold-deck, csn-73-0540-2-2011]
site: {location: Praha}
spaces:
  workshop: {temperature: 20, humidity: 50}
assemblies:
  roof:
    type: roof
    slope: 7
    area: 80
    drawing: A-301/2
    layers:
      - {material: csn-plasterboard, thickness: 12.5 mm}
      - material: mineral-wool
        thickness: 220 mm
        framing: {material: softwood, width: 60 mm, spacing: 625 mm}
      - {air: ventilated, thickness: 25 mm, length: 10 m, inlet: 100 cm2/m, outlet: 100 cm2/m}
      - {material: steel, thickness: 0.6 mm}
