# The prescriptive path of ASHRAE 90.1 Section 5. Each edition's own file adds its tables.

coverage:
  when: regulated
  rules: [u-factor, c-factor, f-factor]

notices:
  - id: path
    text:
      en: Checked by the prescriptive path of 5.5. No trade-off under 5.6 and Appendix C is made or claimed.
      cs: Posouzeno předpisovou cestou podle 5.5. Kompenzace podle 5.6 a přílohy C se neprovádí ani netvrdí.
  - id: deep-slabs
    when: count(assemblies, element == "slab" and known(given.ground) and given.ground.depth > quantity("24 in")) > 0
    text:
      en: A slab more than 24 in below grade is not checked. That it is then no slab-on-grade floor is recalled, and unverified.
      cs: Podlaha hlouběji než 24 in pod terénem se neposuzuje. Že pak nejde o podlahu na terénu, nebylo ověřeno.

tables:
  limits:
    source: {en: Tables 5.5-0 to 5.5-8, cs: Tabulky 5.5-0 až 5.5-8}
    keys: [zone, category, element, class]
    columns: {u_factor: Btu/h ft2 F, c_factor: Btu/h ft2 F, f_factor: Btu/h ft F, shgc: number, vt_shgc: number, footnote: text}
    unknown:
      en: This edition has no such zone or class. Check `climate_zone` and `ashrae_class`.
      cs: Toto vydání takové pásmo nebo třídu nemá. Zkontrolujte `climate_zone` a `ashrae_class`.
  insulation:
    source: {en: "Tables 5.5-0 to 5.5-8, minimum R-value", cs: "Tabulky 5.5-0 až 5.5-8, nejmenší hodnota R"}
    keys: [zone, category, element, class, option]
    columns: {total: &r h ft2 F/Btu, cavity: *r, continuous: *r, liner: *r, filled_cavity: *r, extent: in, placing: text}
  overhangs:
    source: {en: Table 5.5.4.4.1, cs: Tabulka 5.5.4.4.1}
    keys: [tenths]
    columns: {multiplier: number}
    rows:
      - {tenths: 2, title: "0.1 < PF ≤ 0.2", multiplier: 0.91, status: recalled}
      - {tenths: 3, title: "0.2 < PF ≤ 0.3", multiplier: 0.82, status: recalled}
      - {tenths: 4, title: "0.3 < PF ≤ 0.4", multiplier: 0.74, status: recalled}
      - {tenths: 5, title: "0.4 < PF ≤ 0.5", multiplier: 0.67, status: recalled}
      - {tenths: 6, title: "0.5 < PF ≤ 0.6", multiplier: 0.61, status: recalled}
      - {tenths: 7, title: "0.6 < PF ≤ 0.7", multiplier: 0.56, status: recalled}
      - {tenths: 8, title: "0.7 < PF ≤ 0.8", multiplier: 0.51, status: recalled}
      - {tenths: 9, title: "0.8 < PF ≤ 0.9", multiplier: 0.47, status: recalled}
      - {tenths: 10, title: "0.9 < PF", multiplier: 0.44, status: recalled}
  cool-roofs:
    source: {en: Table 5.5.3.1.1, cs: Tabulka 5.5.3.1.1}
    keys: [zones, category, class]
    columns: {u_factor: Btu/h ft2 F, total: *r}
    rows:
      - {zones: "0", category: nonresidential, class: insulation_above_deck, u_factor: 0.027, total: 36, status: single-source}
      - {zones: "0", category: residential, class: insulation_above_deck, u_factor: 0.027, total: 36, status: single-source}
      - {zones: 1-3, category: nonresidential, class: insulation_above_deck, u_factor: 0.030, total: 33, status: single-source}
      - {zones: 1-3, category: residential, class: insulation_above_deck, u_factor: 0.029, total: 34, status: single-source}
      - {zones: "0", category: nonresidential, class: metal_building, u_factor: 0.028, total: 35, status: single-source}
      - {zones: 1-3, category: nonresidential, class: metal_building, u_factor: 0.028, total: 35, status: single-source}

define:
  zone: zone_number(site.climate_zone)
  element: classification.element
  category:
    cases:
      - when: classification.semiexterior
        word: semiheated
        title: {en: A semiexterior surface takes the semiheated column, cs: Polovnější konstrukce se posuzuje podle sloupce pro temperované prostory}
        status: recalled
      - {value: space.category}
  # From 2019 the frame's material no longer sets a window's class.
  table_class:
    cases:
      - {when: classification.ashrae_class == "metal_fixed", word: fixed}
      - {when: classification.ashrae_class == "metal_operable", word: operable}
      - {when: classification.ashrae_class == "metal_entrance_door", word: entrance_door}
      - {value: classification.ashrae_class}
  fenestration: element in ("vertical_fenestration", "skylight")
  # A slab is regulated by its exposed edge, and only within 24 in of grade.
  inner_slab: element == "slab" and known(given.ground) and (given.ground.depth > quantity("24 in") or (known(given.ground.perimeter) and given.ground.perimeter == 0))
  regulated: classification.envelope and not inner_slab
  peers: (element, table_class, category)

  footnote: {table: limits, row: &cell {zone: zone, category: category, element: element, class: table_class}, column: footnote}
  shgc_limit: {table: limits, row: *cell, column: shgc}
  vt_shgc_limit: {table: limits, row: *cell, column: vt_shgc}
  first_continuous: {table: insulation, row: &first {zone: zone, category: category, element: element, class: table_class, option: 1}, column: continuous}
  first_cavity: {table: insulation, row: *first, column: cavity}
  first_liner: {table: insulation, row: *first, column: liner}
  first_filled: {table: insulation, row: *first, column: filled_cavity}
  slab_extent: {table: insulation, row: *first, column: extent}
  slab_placing: {table: insulation, row: *first, column: placing}
  second_continuous: {table: insulation, row: &second {zone: zone, category: category, element: element, class: table_class, option: 2}, column: continuous}
  second_cavity: {table: insulation, row: *second, column: cavity}
  second_liner: {table: insulation, row: *second, column: liner}

  facings_known: given.area.other == 0
  projection_factor:
    value: given.overhang.depth / given.overhang.height
    title: {en: Projection factor PF, cs: Činitel vyložení PF}
  overhang_multiplier: {table: overhangs, row: {tenths: "min(10, ceiling(10 * projection_factor))"}}
  effective_shgc:
    cases:
      - when: known(given.overhang) and element == "vertical_fenestration" and facings_known and given.area.north == 0 and projection_factor > 0.1
        value: given.shgc * overhang_multiplier
      - {value: given.shgc}

  window: element == "vertical_fenestration" and exposure == "air" and classification.envelope
  facade: element in ("wall", "vertical_fenestration", "opaque_door") and exposure == "air" and classification.envelope
  any_wall: facade or (element == "below_grade_wall" and classification.envelope)
  skylight: element == "skylight" and exposure in ("air", "attic") and classification.envelope
  roofing: element in ("roof", "skylight") and exposure in ("air", "attic") and classification.envelope
  has_windows: count(assemblies, window) > 0
  has_skylights: count(assemblies, skylight) > 0
  mixed_use: lowest(assemblies, total_alike(1, space.category, classification.envelope), classification.envelope) < count(assemblies, classification.envelope)
  daylighting: building.given.daylighting_skylights

  unfaced: total(assemblies, given.area.other, window)
  east_or_west: max(total(assemblies, given.area.east, window), total(assemblies, given.area.west, window))
  orientation_divisor: 4 if zone <= 3 else 5
  cool_roof_zones: '"0" if zone == 0 else "1-3"'
  cool_roof_u_factor: {table: cool-roofs, row: &cool {zones: cool_roof_zones, category: category, class: table_class}, column: u_factor}
  cool_roof_r: {table: cool-roofs, row: *cool, column: total}

rules:
  - id: u-factor
    title: {en: U-factor, cs: Součinitel prostupu tepla (U-factor)}
    when: regulated and element not in ("slab", "below_grade_wall")
    route: {en: maximum U-factor, cs: nejvyšší U-factor}
    value: ashrae.u_value
    max: &u-limit {table: limits, row: *cell, column: u_factor}
    shows:
      - {value: site.climate_zone_source, title: {en: Climate zone, cs: Klimatické pásmo}}
      - {value: ashrae.method == "declared", title: {en: The U-factor is as declared, cs: Hodnota U je deklarovaná}}
      - value: ashrae.framing_left_out
        title: {en: "No layer has framing, so the R-values are taken to allow for it", cs: "Žádná vrstva nemá nosné prvky; předpokládá se, že jsou v hodnotách R zahrnuty"}
    round: &u-decimals 2 if fenestration else 3
    otherwise:
      # Continuous insulation may stand in for cavity insulation, but not the other way round.
      - &minimum-r
        route: {en: minimum R-value of the insulation, cs: nejmenší hodnota R tepelné izolace}
        when: >-
          insulation.continuous >= first_continuous and insulation.liner >= first_liner
          and insulation.filled_cavity >= first_filled
          and (first_liner + first_filled == 0 or insulation.cavity >= first_cavity)
        value: insulation.total
        min: {table: insulation, row: *first, column: total}
        status: recalled
      - <<: *minimum-r
        when: >-
          insulation.continuous >= second_continuous and insulation.liner >= second_liner
          and (second_liner == 0 or insulation.cavity >= second_cavity)
        min: {table: insulation, row: *second, column: total}
      - route: &averaged {en: area-weighted average of the class, cs: plošně vážený průměr třídy}
        when: &has-peers total_alike(1, peers, regulated) > 1
        value: total_alike(ashrae.u_value * area, peers, regulated) / total_alike(area, peers, regulated)
        max: *u-limit
        round: *u-decimals
        status: recalled
      - route: {en: partly grouted block with insulated cores, cs: částečně zalité tvárnice s izolovanými dutinami}
        when: footnote == "cmu_core_exception"
        require: given.insulated_cores
        status: recalled
      - route: {en: sectional door with one row of glazing, cs: sekční vrata s jednou řadou zasklení}
        when: footnote == "glazed_sectional_door" and 0.14 <= given.glazed_fraction <= 0.25
        value: ashrae.u_value
        max: {cases: [{when: zone <= 6, value: U-0.440}, {value: U-0.360}]}
        round: 3
        status: recalled
    source: {en: 5.5.3 and 5.5.4.3, cs: 5.5.3 a 5.5.4.3}
    help:
      en: Add continuous insulation. For a window, skylight or door, choose a product with a lower rated U-factor.
      cs: Přidejte souvislou tepelnou izolaci. U výplně otvoru zvolte výrobek s nižší hodnotou U.

  - id: c-factor
    title: {en: C-factor of a below-grade wall, cs: Tepelná propustnost stěny pod terénem (C-factor)}
    when: regulated and element == "below_grade_wall"
    route: {en: maximum C-factor, cs: nejvyšší C-factor}
    value: ashrae.c_factor
    max: &c-limit {table: limits, row: *cell, column: c_factor}
    round: 3
    otherwise:
      - *minimum-r
      - route: *averaged
        when: *has-peers
        value: total_alike(ashrae.c_factor * area, peers, regulated) / total_alike(area, peers, regulated)
        max: *c-limit
        round: 3
        status: recalled
    source: 5.5.3.3
    help: {en: Add continuous insulation to the wall., cs: Přidejte na stěnu souvislou tepelnou izolaci.}

  - id: f-factor
    title: {en: F-factor of a slab, cs: Obvodový činitel podlahy na terénu (F-factor)}
    when: regulated and element == "slab"
    route: {en: maximum F-factor, cs: nejvyšší F-factor}
    value: ashrae.f_factor
    max: &f-limit {table: limits, row: *cell, column: f_factor}
    round: 3
    otherwise:
      - <<: *minimum-r
        when: >-
          insulation.edge_position == "full" or (slab_placing == "edge" and insulation.edge_position == "vertical"
          and insulation.edge_extent >= slab_extent)
      - route: {en: perimeter-weighted average of the class, cs: průměr třídy vážený obvodem}
        when: *has-peers
        value: total_alike(ashrae.f_factor * given.ground.perimeter, peers, regulated) / total_alike(given.ground.perimeter, peers, regulated)
        max: *f-limit
        round: 3
        status: recalled
    source: 5.5.3.5
    help:
      en: Add vertical `edge_insulation`, or take it deeper.
      cs: Přidejte svislou okrajovou izolaci (`edge_insulation`) nebo ji veďte hlouběji.

  - id: shgc
    title: {en: Solar heat gain coefficient, cs: Celkový činitel prostupu sluneční energie (SHGC)}
    when: regulated and fenestration
    value: effective_shgc
    max: shgc_limit
    round: 2
    otherwise:
      - route: *averaged
        when: *has-peers
        value: total_alike(effective_shgc * area, peers, regulated) / total_alike(area, peers, regulated)
        max: shgc_limit
        round: 2
        status: recalled
      - route: {en: north glazing no higher than the other faces, cs: severní zasklení nejvýše jako na ostatních fasádách}
        when: window and given.area.north == area
        value: given.shgc
        max: >-
          total_alike(given.shgc * (area - given.area.north), category, window and facings_known)
          / total_alike(area - given.area.north, category, window and facings_known)
        round: 2
        status: recalled
    source: 5.5.4.4
    help:
      en: Choose glazing with a lower `shgc`, or shade it with an `overhang`, which counts where `area` is given by facing and none of it is north.
      cs: Zvolte zasklení s nižším `shgc` nebo je zastiňte (`overhang`); stínění se započte, je-li `area` zadána podle orientace a není severní.

  - id: vt-shgc
    title: {en: Visible transmittance over SHGC, cs: Poměr světelného činitele prostupu k SHGC}
    when: regulated and element == "vertical_fenestration"
    value: given.vt / given.shgc
    min: vt_shgc_limit
    round: 2
    otherwise:
      - route: *averaged
        when: *has-peers
        value: total_alike(given.vt / given.shgc * area, peers, regulated) / total_alike(area, peers, regulated)
        min: vt_shgc_limit
        round: 2
        status: recalled
    source: 5.5.4.6
    help: {en: Choose a spectrally selective glazing., cs: Zvolte spektrálně selektivní zasklení.}

  - id: cool-roof
    title: {en: Roof solar reflectance, cs: Odrazivost slunečního záření střechy}
    when: element == "roof" and exposure == "air" and regulated and zone <= 3
    route: {en: aged reflectance with an emittance of 0.75 or more, cs: "odrazivost po zestárnutí při emisivitě alespoň 0,75"}
    value:
      cases:
        - {when: given.outer_surface.emittance >= 0.75, value: given.outer_surface.solar_reflectance}
        - {value: 0, title: {en: "With an emittance under 0.75, the reflectance counts as", cs: "Při emisivitě pod 0,75 se odrazivost počítá jako"}}
    min: 0.55
    status: confirmed
    otherwise:
      - route: {en: aged solar reflectance index, cs: index sluneční odrazivosti po zestárnutí}
        value: given.outer_surface.reflectance_index
        min: 64
        status: single-source
      - route: &more-insulation {en: more insulation in place of a cool surface, cs: silnější izolace místo odrazivého povrchu}
        value: ashrae.u_value
        max: cool_roof_u_factor
        round: 3
      - route: *more-insulation
        value: insulation.continuous
        min: cool_roof_r
      - route:
          en: "exempt: steeper than 2:12, ventilated, over semiheated or uncooled space, or by its surface"
          cs: "výjimka: sklon nad 2:12, větraná střecha, temperovaný či nechlazený prostor, nebo druh povrchu"
        require: >-
          slope > quantity("9.4623223°") or category == "semiheated" or not space.given.cooled
          or (ventilated and (not known(cavity.opening_ratio) or cavity.through_opening_ratio > 0))
          or given.outer_surface.exemption in ("ballasted", "planted", "shaded")
          or (zone >= 2 and (table_class == "metal_building" or given.outer_surface.exemption == "asphaltic"))
        status: recalled
    source: 5.5.3.1.1
    help:
      en: Give the roof a light `outer_surface`, or add insulation.
      cs: Navrhněte světlý povrch střechy (`outer_surface`) nebo přidejte izolaci.

  - id: window-area
    for: building
    title: {en: Vertical glazing as a share of the gross wall, cs: Podíl svislého zasklení na celkové ploše stěn}
    when: has_windows
    value: window_wall_ratio
    max: 40 %
    round: 2
    status: confirmed
    otherwise:
      - route: {en: with the below-grade walls counted, cs: se započtením stěn pod terénem}
        when: below_grade_wall_area > 0
        value: window_area / (gross_wall_area + below_grade_wall_area)
        max: 40 %
        round: 2
        status: recalled
    source: 5.5.4.2.1
    help: &closed
      en: Above this cap the prescriptive path is closed. Reduce the glazing, or show compliance by 5.6 or by a whole-building model, which envcheck does not do.
      cs: Nad touto mezí nelze předpisovou cestu použít. Zmenšete zasklení, nebo shodu doložte podle 5.6 či modelem celé budovy, což envcheck neprovádí.

  - id: window-area-by-category
    for: building
    title: {en: Vertical glazing in the most glazed space category, cs: Podíl svislého zasklení v nejvíce prosklené kategorii prostorů}
    when: has_windows and mixed_use
    value: highest(assemblies, total_alike(area, space.category, window) / total_alike(area, space.category, any_wall), window)
    max: 40 %
    round: 2
    status: recalled
    source: 5.5.4.2.1
    help: *closed

  - id: skylight-area
    for: building
    title: {en: Skylights as a share of the gross roof, cs: Podíl světlíků na celkové ploše střechy}
    when: has_skylights
    value: skylight_roof_ratio
    max: &skylight-cap
      cases:
        - when: daylighting
          value: 6 %
          title: {en: Cap for diffusing skylights with daylight controls, cs: Mez pro difuzní světlíky s regulací osvětlení}
          status: recalled
        - {value: 3 %}
    round: 2
    status: confirmed
    source: 5.5.4.2.2
    help: *closed

  - id: skylight-area-by-category
    for: building
    title: {en: Skylights in the most glazed space category, cs: Podíl světlíků v nejvíce prosklené kategorii prostorů}
    when: has_skylights and mixed_use
    value: highest(assemblies, total_alike(area, space.category, skylight) / total_alike(area, space.category, roofing), skylight)
    max: *skylight-cap
    round: 2
    status: recalled
    source: 5.5.4.2.2
    help: *closed

  - id: orientation
    for: building
    title: {en: East or west glazing as a share of all vertical glazing, cs: Podíl východního nebo západního zasklení na svislém zasklení}
    when: has_windows
    value:
      cases:
        - when: unfaced == 0
          value: east_or_west / total(assemblies, area, window)
        - when: east_or_west + unfaced <= 0.25 * total(assemblies, area, window)
          value: (east_or_west + unfaced) / total(assemblies, area, window)
          title: {en: With all glazing of unknown facing on the worse side, cs: Se vším zasklením neznámé orientace na horší straně}
          unit: "%"
        - unknown:
            en: "Give each window's `area` by facing, as in `area: {north: 10, south: 20}`."
            cs: "Zadejte `area` každého okna podle orientace, například `area: {north: 10, south: 20}`."
    max: 25 %
    round: 2
    status: single-source
    otherwise:
      - route: {en: weighted by SHGC, cs: váženo hodnotou SHGC}
        value: >-
          (max(total(assemblies, given.area.east * effective_shgc, window), total(assemblies, given.area.west * effective_shgc, window))
          + total(assemblies, given.area.other * effective_shgc, window)) / total(assemblies, area * shgc_limit, window)
        max: 1 / orientation_divisor
        unit: "%"
        round: 2
        status: recalled
      - route:
          en: "exempt: east and west faces glazed 20 % or less, with SHGC at 90 % of the limit or less"
          cs: "výjimka: východní a západní fasáda prosklená nejvýše z 20 % při SHGC nejvýše 90 % limitu"
        require: >-
          count(assemblies, facade and not facings_known) == 0
          and total(assemblies, given.area.east, window) <= 0.2 * total(assemblies, given.area.east, facade)
          and total(assemblies, given.area.west, window) <= 0.2 * total(assemblies, given.area.west, facade)
          and count(assemblies, window and given.area.east + given.area.west > 0 and given.shgc > 0.9 * shgc_limit) == 0
        status: recalled
      - route: {en: "exempt: zone 8", cs: "výjimka: pásmo 8"}
        require: zone == 8
        status: recalled
    source: 5.5.4.5
    help:
      en: Move glazing from the east and west to the north and south, or lower its SHGC there.
      cs: Přesuňte zasklení z východu a západu na sever a jih, nebo tam snižte jeho SHGC.

  - id: air-leakage
    for: building
    title: {en: Air leakage at 75 Pa, cs: Průvzdušnost obálky při 75 Pa}
    when: known(given.air_leakage)
    value: given.air_leakage
    max: air_leakage_limit
    unit: cfm/ft2
    source: 5.4.3.1
    help: {en: "Find and seal the leaks, and test again.", cs: Najděte a utěsněte netěsnosti a měření opakujte.}

checklist:
  - id: air-barrier
    source: 5.4.3.1
    text:
      en: A continuous air barrier is drawn and specified over the whole envelope, with its joints and penetrations sealed.
      cs: Po celé obálce je navržena souvislá vzduchotěsnicí vrstva s utěsněnými spoji a prostupy.
  - id: leakage-test
    when: not known(given.air_leakage)
    source: 5.4.3.1
    text:
      en: The envelope's air leakage is tested or verified as this edition requires. Enter a result as `building.air_leakage`.
      cs: Průvzdušnost obálky je změřena nebo ověřena podle tohoto vydání. Výsledek zadejte jako `building.air_leakage`.
  - id: labelling
    source: 5.8.1, 5.8.2
    text:
      en: Insulation carries its rated R-value; windows, skylights and doors are rated and labelled for U-factor, SHGC, VT and air leakage.
      cs: Izolace je označena hodnotou R; okna, světlíky a dveře mají deklarované a označené hodnoty U, SHGC, VT a průvzdušnosti.
  - id: installation
    source: 5.8.1
    text:
      en: Insulation is installed in full contact, uncompressed, and protected from weather and damage.
      cs: Izolace je osazena v plném kontaktu, není stlačena a je chráněna před povětrností a poškozením.
  - id: vestibules
    source: 5.4.3
    text:
      en: Entrances have vestibules, and loading docks have weatherseals, where the standard requires them.
      cs: Vstupy mají zádveří a nakládací rampy těsnicí límce tam, kde to norma vyžaduje.
  - id: spacer-blocks
    when: count(assemblies, element == "roof" and classification.ashrae_class == "metal_building") > 0
    source: {en: Tables 5.5-0 to 5.5-8, cs: tabulky 5.5-0 až 5.5-8}
    text:
      en: A metal building roof that passes by its R-value has thermal spacer blocks.
      cs: Střecha ocelové haly, která vyhovuje hodnotou R, má tepelněizolační distanční podložky.
  - id: daylighting-skylights
    when: daylighting
    source: 5.5.4.2.2
    text:
      en: The skylights diffuse (haze over 90 %, VT over 0.40), light at least half of the floor, and have daylight controls.
      cs: Světlíky jsou difuzní (zákal nad 90 %, VT nad 0,40), osvětlují alespoň polovinu podlahy a osvětlení je regulováno.
