# The requirements that ČSN 73 0540-2:2011 and the provisional 2025 set have in common.

include: [parts/czech-elements.yaml]

coverage:
  when: has_limit
  rules: [u-value]

notices:
  - id: ground
    when: count(assemblies, on_soil) > 0
    text:
      en: >-
        Condensation is not judged for elements against the soil, where the Glaser method ignores what governs it
        (that the standard exempts them is recalled). Their ISO 13788 balance is given for information.
      cs: >-
        U konstrukcí přilehlých k zemině se kondenzace nehodnotí, protože Glaserova metoda nepostihuje rozhodující jevy
        (výjimka v normě nebyla ověřena). Jejich bilance podle ČSN EN ISO 13788 je uvedena pro informaci.
  - id: no-junctions
    when: count(junctions) == 0
    text:
      en: The project lists no `junctions`, so no thermal bridge was checked for ψ or for its surface temperature.
      cs: Projekt neuvádí žádné tepelné vazby (`junctions`), jejich ψ ani povrchová teplota proto nebyly posouzeny.

tables:
  junctions:
    source: {en: Table 6, cs: Tabulka 6}
    keys: [type]
    columns: {required: W/mK, recommended: W/mK, passive: W/mK}
    rows:
      - {type: wall, required: 0.20, recommended: 0.10, passive: 0.05, status: recalled,
         title: External wall to anything but a window or door, title_cs: Vnější stěna navazující na další konstrukci kromě výplně otvoru}
      - {type: window, required: 0.10, recommended: 0.03, passive: 0.01, status: recalled,
         title: External wall to a window or door, title_cs: Vnější stěna navazující na výplň otvoru}
      - {type: roof-window, required: 0.30, recommended: 0.10, passive: 0.02, status: recalled,
         title: Roof to a roof window or rooflight, title_cs: Střecha navazující na výplň otvoru}
  point-bridges:
    source: {en: Table 6, cs: Tabulka 6}
    keys: [level]
    columns: {chi: W/K}
    rows:
      - {level: required, chi: 0.40, status: recalled}
      - {level: recommended, chi: 0.10, status: recalled}
      - {level: passive, chi: 0.02, status: recalled}
  floors:
    source: {en: Table 7, cs: Tabulka 7}
    keys: [category]
    columns: {drop: K}
    rows:
      - {category: very-warm, drop: 3.8, status: single-source, title: "I, very warm", title_cs: "I, velmi teplé"}
      - {category: warm, drop: 5.5, status: single-source, title: "II, warm", title_cs: "II, teplé"}
      - {category: less-warm, drop: 6.9, status: single-source, title: "III, less warm", title_cs: "III, méně teplé"}
      - {category: cold, drop: none}
  airtightness:
    source: {en: Table 10, cs: Tabulka 10}
    keys: [ventilation]
    columns: {level_1: 1/h, level_2: 1/h}
    rows:
      - {ventilation: natural, level_1: 4.5, level_2: 3.0, status: single-source, level_2_status: recalled}
      - {ventilation: mechanical, level_1: 1.5, level_2: 1.2, status: single-source, level_2_status: recalled}
      - {ventilation: heat-recovery, level_1: 1.0, level_2: 0.8, status: single-source, level_2_status: recalled}
      - {ventilation: passive, level_1: 0.6, level_2: 0.4, status: single-source, level_2_status: recalled}

define:
  level: building.given.level
  demanded_u_value:
    cases:
      - {when: level == "required", value: required_u_value}
      - when: level == "recommended"
        value: recommended_u_value
        title: {en: The project demands the recommended level, cs: Projekt vyžaduje doporučenou úroveň}
      - value: passive_u_value
        title: {en: The project demands the passive level, cs: Projekt vyžaduje úroveň pro pasivní budovy}

  declared:
    value: iso.method == "declared"
    title: {en: The U-value is as declared, cs: Součinitel prostupu tepla je deklarovaný}
  own_surfaces:
    value: known(given.surface_resistance)
    title: {en: The project overrides the surface resistances, cs: Projekt zadává vlastní odpory při přestupu tepla}
  indoor_months: {value: months.inside_source, title: {en: Indoor climate, cs: Vnitřní prostředí}}
  outdoor_months: {value: months.outside_source, title: {en: Climate on the other side, cs: Prostředí na vnější straně}}
  frame_row:
    cases:
      - {when: given.curtain_wall, word: frame_curtain_wall}
      - {when: 'given.frame.material in ("wood", "plastic")', word: frame_nonmetal}
      - {word: frame_metal}

  # Moisture has nothing to drive it between rooms at one temperature.
  exposed: has_limit and (exposure != "space" or room_difference > 0)
  opaque_exposed: exposed and not opening
  diffusion_checked: opaque_exposed and not on_soil
  faces_weather: diffusion_checked and exposure != "space"

  inside_air:
    value: space.air_temperature
    title: {en: Indoor air temperature θai, cs: Návrhová teplota vnitřního vzduchu θai}
  other_side:
    value: boundary.outside_temperature
    title: {en: Temperature on the other side θe, cs: Návrhová teplota na vnější straně θe}
  outdoors:
    value: site.winter.temperature
    title: {en: Winter design temperature θe, cs: Návrhová venkovní teplota θe}
  across:
    cases:
      - {when: inside_air > other_side, value: inside_air - other_side}
      - unknown:
          en: The other side is the warmer one. Describe the assembly from there, by swapping `space` and `outside`.
          cs: Druhá strana je teplejší. Popište konstrukci z její strany záměnou `space` a `outside`.

  # The limit on condensate. An assembly of unknown group is asked for it only where the answer matters.
  surely_restricted: has_timber or (type in ("roof", "ceiling") and exposure == "air" and not ventilated)
  restricted_limit:
    value: 0.10 kg/m2
    title:
      en: Limit for single-skin roofs, built-in timber, external insulation systems and tight claddings
      cs: Limit pro jednoplášťové střechy, konstrukce se dřevem, s vnějším zateplením a s difuzně málo propustným obkladem
    status: confirmed
  ordinary_limit:
    value: 0.50 kg/m2
    title: {en: Limit for other constructions, cs: Limit pro ostatní konstrukce}
    status: confirmed
  which_group:
    unknown:
      en: >-
        The amount lies between the two limits. Set `condensation_group` to `restricted` (built-in timber, an external
        insulation system, a tight cladding) or to `ordinary`.
      cs: >-
        Množství leží mezi oběma limity. Nastavte `condensation_group` na `restricted` (zabudované dřevo, vnější zateplení,
        difuzně málo propustný obklad), nebo na `ordinary`.
  restricted_share: mass * (0.03 if density > 100 else 0.06)
  ordinary_share: mass * (0.05 if density > 100 else 0.10)
  monthly_restricted_by_mass:
    value: lowest(condensation.wetted_layers, restricted_share)
    title: &restricted-share {en: "3 % of the wetted layer's mass, or 6 % at 100 kg/m³ or less", cs: "3 % plošné hmotnosti vlhnoucí vrstvy, při hustotě do 100 kg/m³ 6 %"}
    unit: kg/m2
    status: single-source
  monthly_ordinary_by_mass:
    value: lowest(condensation.wetted_layers, ordinary_share)
    title: &ordinary-share {en: "5 % of the wetted layer's mass, or 10 % at 100 kg/m³ or less", cs: "5 % plošné hmotnosti vlhnoucí vrstvy, při hustotě do 100 kg/m³ 10 %"}
    unit: kg/m2
    status: single-source
  bins_restricted_by_mass: {value: "lowest(bins.wetted_layers, restricted_share)", title: *restricted-share, unit: kg/m2, status: single-source}
  bins_ordinary_by_mass: {value: "lowest(bins.wetted_layers, ordinary_share)", title: *ordinary-share, unit: kg/m2, status: single-source}
  monthly_restricted: min(restricted_limit, monthly_restricted_by_mass) if count(condensation.wetted_layers) > 0 else restricted_limit
  monthly_ordinary: min(ordinary_limit, monthly_ordinary_by_mass) if count(condensation.wetted_layers) > 0 else ordinary_limit
  bins_restricted: min(restricted_limit, bins_restricted_by_mass) if count(bins.wetted_layers) > 0 else restricted_limit
  bins_ordinary: min(ordinary_limit, bins_ordinary_by_mass) if count(bins.wetted_layers) > 0 else ordinary_limit
  restricted: surely_restricted or (known(given.condensation_group) and given.condensation_group == "restricted")

rules:
  - id: u-value
    title: {en: U-value, cs: Součinitel prostupu tepla}
    when: has_limit
    value: checked_u_value
    max: demanded_u_value
    unit: W/m2K
    round: 3
    shows: [declared, own_surfaces]
    source: "5.2"
    help: &insulate
      en: Add insulation, or use one with a lower conductivity. For a window or door, choose a better product.
      cs: Zvětšete tloušťku tepelné izolace nebo použijte izolaci s nižší tepelnou vodivostí. U výplně otvoru zvolte lepší výrobek.

  - id: u-value-recommended
    title: {en: "U-value, recommended level", cs: "Součinitel prostupu tepla, doporučená hodnota"}
    when: level == "required" and has_limit
    value: checked_u_value
    max: recommended_u_value
    unit: W/m2K
    round: 3
    severity: warning
    source: "5.2"
    help: *insulate

  - id: u-value-humid
    title: {en: U-value in a humid room, cs: Součinitel prostupu tepla ve vlhkém provozu}
    when: exposed and space.humidity > 60
    value: iso.u_value
    max:
      # Which Rsi the standard means is not known; that of the surface check is the stricter.
      value: 0.6 * (inside_air - dew_point(inside_air, space.humidity)) / ((0.13 if opening else 0.25) * across)
      title: {en: "Uw,N = 0.6·(θai − θw)/(Rsi·(θai − θe))", cs: "Uw,N = 0,6·(θai − θw)/(Rsi·(θai − θe))"}
      unit: W/m2K
      status: recalled
    round: 3
    source: "5.2"
    help: *insulate

  - id: u-value-aged-foil
    title: {en: U-value with the foil aged, cs: Součinitel prostupu tepla po zestárnutí fólie}
    when: has_foil and has_limit and iso.method != "declared"
    value: iso.u_value_aged
    max: demanded_u_value
    unit: W/m2K
    round: 3
    severity: warning
    source: {en: "5.2, applied by envcheck to the aged state", cs: "5.2, použito programem envcheck pro zestárlý stav"}
    help:
      en: The design leans on a bright foil. Add insulation, or give the foil's certified `aged_emissivity`.
      cs: Návrh spoléhá na lesklou fólii. Přidejte izolaci, nebo zadejte certifikovanou `aged_emissivity`.

  - id: frame-u-value
    title: {en: U-value of the frame, cs: Součinitel prostupu tepla rámu}
    when: known(given.frame) and has_limit
    value: given.frame.u_value
    max:
      cases:
        - {when: level == "passive", table: u-values, row: {row: frame_row}, column: passive}
        - {table: u-values, row: {row: frame_row}, column: recommended}
    round: 3
    severity: warning
    source: "5.2"
    help: {en: Choose a better frame., cs: Zvolte rám s nižším součinitelem prostupu tepla.}

  - id: surface-factor
    title: {en: Surface temperature factor, cs: Teplotní faktor vnitřního povrchu}
    when: exposed
    value: surface.factor
    min: least_surface_factor
    warning_when: opening
    source: "5.1"
    help:
      en: Add insulation at the weakest place, or lower the indoor humidity.
      cs: Doplňte tepelnou izolaci v nejslabším místě nebo snižte vlhkost vnitřního vzduchu.

  - id: condensation-amount
    title: {en: "Condensate in a year, by ISO 13788", cs: "Roční množství kondenzátu podle ČSN EN ISO 13788"}
    when: diffusion_checked
    value: condensation.peak
    shows: [indoor_months, outdoor_months]
    max:
      cases:
        - {when: restricted, value: monthly_restricted}
        - {when: known(given.condensation_group) or condensation.peak > monthly_ordinary, value: monthly_ordinary}
        - {when: condensation.peak <= monthly_restricted, value: monthly_restricted}
        - {value: which_group}
    source: "6.1"
    help: &dry
      en: Add a tighter vapour barrier on the warm side, or make the outer layers more open to vapour.
      cs: Použijte těsnější parozábranu na teplé straně nebo difuzně otevřenější vnější vrstvy.

  - id: condensation-residual
    title: {en: "Water left after a year, by ISO 13788", cs: "Kondenzát zbývající po ročním cyklu podle ČSN EN ISO 13788"}
    when: diffusion_checked
    value: condensation.residual
    max: 0 kg/m2
    status: single-source
    source: "6.2"
    help: *dry

  - id: condensation-bins-amount
    title: {en: "Condensate in a year Mc,a, by temperature bins", cs: "Roční množství kondenzátu Mc,a podle ČSN 73 0540-4"}
    when: faces_weather
    value: bins.condensed
    max:
      cases:
        - {when: restricted, value: bins_restricted}
        - {when: known(given.condensation_group) or bins.condensed > bins_ordinary, value: bins_ordinary}
        - {when: bins.condensed <= bins_restricted, value: bins_restricted}
        - {value: which_group}
    source: "6.1"
    help: *dry

  - id: condensation-bins-balance
    title: {en: "Annual balance, Mc,a less Mev,a", cs: "Roční bilance, přebytek Mc,a nad Mev,a"}
    when: faces_weather
    value: bins.residual
    max: 0 kg/m2
    status: single-source
    source: "6.2"
    help: *dry

  - id: condensation-harmful
    title: {en: Condensation where it would do harm, cs: Kondenzace ohrožující funkci konstrukce}
    when: given.moisture_sensitive and opaque_exposed
    value: winter.condensation_rate
    max: 0
    status: confirmed
    source: "6.1"
    help: *dry

  - id: condensation-at-timber
    title: {en: No condensation at timber in the design winter, cs: Vyloučení kondenzace u dřeva za návrhových podmínek}
    when: has_timber and diffusion_checked
    require: not winter.timber_wetted
    severity: warning
    status: single-source
    source: "6.1"
    help:
      en: Timber above 18 % moisture is endangered, and the Glaser method cannot tell its moisture. Tighten the warm side, or show otherwise that it stays dry.
      cs: Dřevo s vlhkostí nad 18 % je ohroženo a Glaserova metoda jeho vlhkost neurčí. Utěsněte teplou stranu, nebo vlhkost dřeva doložte jinak.

  - id: cavity-humidity
    title: {en: Humidity along the ventilated layer, cs: Relativní vlhkost ve větrané vzduchové vrstvě}
    when: ventilated and exposed
    value: cavity.max_humidity
    shows: [inside_air, other_side, {value: cavity.calm.speed, title: {en: Air speed in calm, cs: Rychlost proudění za bezvětří}}]
    max: 90 %
    at: ventilated-layer
    status: single-source
    source: "6.3"
    help:
      en: Tighten the inner deck, enlarge the openings and the gap, or give the layer more rise. If it cannot be made to work, build a warm deck.
      cs: Utěsněte vnitřní plášť, zvětšete otvory a tloušťku vrstvy nebo její převýšení. Nelze-li požadavek splnit, zvolte jednoplášťovou konstrukci.

  - id: floor-contact
    title: {en: Contact temperature drop of the floor, cs: Pokles dotykové teploty podlahy}
    when: type == "floor" and has_limit and not given.carpeted
    value: floor_contact.temperature_drop
    max: {table: floors, row: {category: space.floor_category}}
    # Until the room's use is stated, it is not known that there is any requirement.
    warning_when: not known(space.floor_category)
    source: "5.5"
    help:
      en: "Use a warmer floor finish, such as wood or cork. For a fitted carpet, set `carpeted: true`."
      cs: "Použijte teplejší nášlapnou vrstvu, například dřevo nebo korek. Pro celoplošný koberec nastavte `carpeted: true`."

  - id: psi
    for: junction
    title: {en: Linear thermal transmittance, cs: Lineární činitel prostupu tepla}
    when: type != "point"
    value: psi
    max:
      cases:
        - {when: level == "required", table: junctions, row: {type: type}, column: required}
        - {when: level == "recommended", table: junctions, row: {type: type}, column: recommended}
        - {table: junctions, row: {type: type}, column: passive}
    round: 3
    source: "5.4"
    help: &junction {en: Carry the insulation through the junction., cs: Veďte tepelnou izolaci detailem bez přerušení.}

  - id: psi-recommended
    for: junction
    title: {en: "Linear thermal transmittance, recommended level", cs: "Lineární činitel prostupu tepla, doporučená hodnota"}
    when: type != "point" and level == "required"
    value: psi
    max: {table: junctions, row: {type: type}, column: recommended}
    round: 3
    severity: warning
    source: "5.4"
    help: *junction

  - id: chi
    for: junction
    title: {en: Point thermal transmittance, cs: Bodový činitel prostupu tepla}
    when: type == "point"
    value: chi
    max: {table: point-bridges, row: {level: level}}
    round: 3
    source: "5.4"
    help: *junction

  - id: chi-recommended
    for: junction
    title: {en: "Point thermal transmittance, recommended level", cs: "Bodový činitel prostupu tepla, doporučená hodnota"}
    when: type == "point" and level == "required"
    value: chi
    max: {table: point-bridges, row: {level: '"recommended"'}}
    round: 3
    severity: warning
    source: "5.4"
    help: *junction

  - id: junction-surface-factor
    for: junction
    title: {en: Surface temperature factor at the junction, cs: Teplotní faktor vnitřního povrchu v tepelné vazbě}
    value: surface_factor
    min: least_junction_factor
    source: "5.1"
    help: *junction

  - id: detail-surface-factor
    for: detail
    title: {en: Surface temperature factor in the detail, cs: Teplotní faktor vnitřního povrchu v detailu}
    value: surface_factor
    min: least_junction_factor
    source: "5.1"
    help: *junction

  - id: n50
    for: building
    title: {en: Air change rate at 50 Pa, cs: Celková intenzita výměny vzduchu při 50 Pa}
    when: known(given.n50) or known(given.ventilation)
    value: given.n50
    max:
      cases:
        - {when: level == "required", table: airtightness, row: {ventilation: given.ventilation}, column: level_1}
        - {table: airtightness, row: {ventilation: given.ventilation}, column: level_2}
    severity: warning
    source: "7.1"
    help: {en: Make the air barrier continuous at joints and penetrations., cs: Zajistěte souvislost vzduchotěsnicí vrstvy ve spojích a prostupech.}
