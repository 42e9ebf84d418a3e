# The 2D model: details, sections and leak studies.
"The solution did not converge, because the materials or the sizes differ by too many orders of magnitude. Give an airtight material `permeability: 0`, and leave out the thinnest parts.":
  "Řešení nezkonvergovalo, protože se materiály nebo rozměry liší o příliš mnoho řádů. Vzduchotěsnému materiálu zadejte `permeability: 0` a nejtenčí části vynechte."
"{what} did not converge on {nodes} nodes: the last doubling of the mesh made a change of {change}, and {allowed} is allowed. Simplify the section, and look for parts that meet only at a corner.":
  "{what} na síti o {nodes} uzlech nekonverguje: poslední zdvojnásobení dělení způsobilo změnu {change}, přípustná je {allowed}. Zjednodušte řez a vyhledejte části, které se stýkají jen rohem."
"The temperature field": "Teplotní pole"
"The air flow": "Tok vzduchu"
"The heat flow": "Tepelný tok"
"The condensation did not converge on {nodes} nodes. Simplify the section.":
  "Kondenzace na síti o {nodes} uzlech nekonverguje. Zjednodušte řez."
"x = {x}, y = {y}": "x = {x}; y = {y}"
"region {number} ({name}) of {detail}": "oblast {number} ({name}), {detail}"
"the boundary `{name}` of {detail}": "okrajová podmínka `{name}`, {detail}"
"No region covers the gap at {place}, and no boundary lies on its sides, so it would insulate perfectly. Fill it with a region, or draw it with `cut_out: true` if that is meant.":
  "Mezeru v místě {place} nepokrývá žádná oblast a na jejích stranách není okrajová podmínka, takže by dokonale izolovala. Vyplňte ji oblastí, nebo ji zadejte s `cut_out: true`, je-li to záměr."
"Its `sd` is taken across its shorter side.": "Hodnota `sd` je vztažena ke kratší straně."
"The cut-out at {place} has no boundary, so no heat crosses it.":
  "Výřez v místě {place} nemá okrajovou podmínku, takže jím neprochází teplo."
"L2D, ψ and fRsi are those of ISO 10211, with no air flow. The other results include the air flow.":
  "L2D, ψ a fRsi jsou stanoveny podle ISO 10211, bez proudění vzduchu. Ostatní výsledky proudění vzduchu zahrnují."
"cut-out": "výřez"
"The air flow does not converge: `{one}` and `{other}` have different pressures, and meet at {place}. Give them one `pressure`, or part them.":
  "Tok vzduchu nekonverguje: `{one}` a `{other}` mají různý tlak a stýkají se v místě {place}. Zadejte jim stejný `pressure`, nebo je oddělte."
"This U-value includes the framing, so the detail must show the framing too.":
  "Tento součinitel prostupu tepla zahrnuje rám, takže rám musí být zakreslen i v detailu."
"This U-value includes the ground, so the detail must show the same ground and floor width.":
  "Tento součinitel prostupu tepla zahrnuje zeminu, takže detail musí mít stejnou zeminu i šířku podlahy."
"A flanking element is shorter than the {length} that ISO 10211 asks for, unless it ends at a plane of symmetry.":
  "Přilehlá konstrukce je kratší než {length}, které požaduje ISO 10211, pokud nekončí v rovině symetrie."
"ψ holds only for areas that are measured like the flanking lengths. Say how, with `dimensions`.":
  "ψ platí jen pro plochy měřené stejně jako délky přilehlých konstrukcí. Uveďte způsob klíčem `dimensions`."
"The heat flow does not converge: `{one}` and `{other}` fix different temperatures at {place}, where it grows without limit. The mesh is refined on the temperatures alone. For a heat flow, give one of them a `resistance`.":
  "Tepelný tok nekonverguje: `{one}` a `{other}` předepisují různé teploty v místě {place}, kde tok roste nade všechny meze. Síť se zjemňuje jen podle teplot. Pro tepelný tok zadejte jedné z nich `resistance`."
"the detail `{name}`": "detail `{name}`"
"L2D, ψ and fRsi need exactly two boundary temperatures, and {detail} has {count}. Give all inner boundaries one `temperature`, and all outer ones another.":
  "L2D, ψ a fRsi vyžadují právě dvě okrajové teploty, ale {detail} jich má {count}. Zadejte všem vnitřním okrajům jednu `temperature` a všem vnějším druhou."
"L2D, ψ and fRsi take the warmer side as the inside, which does not fit the name of {boundary}. Give the temperatures of winter.":
  "L2D, ψ a fRsi považují teplejší stranu za vnitřní, čemuž neodpovídá název: {boundary}. Zadejte zimní teploty."
"framing": "rám"
"No layer has a thickness and a resistance, so there is no section. Add one.":
  "Žádná vrstva nemá tloušťku i tepelný odpor, takže řez nelze sestavit. Doplňte ji."
"The members of all layers with the same spacing are drawn in line, which is the safe side.":
  "Prvky rámu všech vrstev se stejnou roztečí leží za sebou, což je na straně bezpečnosti."
"Metal framing is drawn as a C-section with no lips or holes; tracks are not included.":
  "Kovový rám je modelován jako profil C bez lemů a otvorů; vodicí profily nejsou zahrnuty."
"The 2D model draws metal framing from its `spacing`, `width` and `steel_thickness`. Remove the `fraction` from {layer}.":
  "2D model kreslí kovový rám podle `spacing`, `width` a `steel_thickness`. Odstraňte `fraction`: {layer}."
"The metal framing of {layer} crosses other metal framing, or has another spacing. That needs a 3D model: declare a `u_value` and a `surface_factor`.":
  "Kovový rám ({layer}) kříží jiný kovový rám, nebo má jinou rozteč. To vyžaduje 3D model: zadejte `u_value` a `surface_factor`."
"The framing of {layer} is crossed or has another spacing, which 2D cannot show. On the safe side, the layer has its mean conductivity for U, and its highest for fRsi.":
  "Rám ({layer}) je křížený nebo má jinou rozteč, což 2D model nezachytí. Na straně bezpečnosti má vrstva pro U průměrnou a pro fRsi nejvyšší tepelnou vodivost."
"The strip lies between the framing. The effective U-value includes what the framing adds; the surface temperature and the condensation do not.":
  "Výsek leží mezi prvky rámu. Efektivní součinitel prostupu tepla vliv rámu zahrnuje, povrchová teplota a kondenzace nikoli."
"A leak study needs air on both sides. Remove `leak_study` from this assembly.":
  "Studie netěsností vyžaduje vzduch na obou stranách. Odstraňte z této konstrukce `leak_study`."
"A slightly ventilated layer is neither closed nor open, so the leak study has no outer face. Enlarge its openings, or write `air: closed`.":
  "Slabě větraná vrstva není uzavřená ani otevřená, takže studie netěsností nemá vnější líc. Zvětšete její otvory, nebo zadejte `air: closed`."
"The two sides have the same temperature, so the leak study has no U-value.":
  "Obě strany mají stejnou teplotu, takže studie netěsností nemá součinitel prostupu tepla."
"The leak study ends at the ventilated layer, so it has no {layer}. Remove that slot.":
  "Studie netěsností končí u větrané vrstvy, takže {layer} v ní není. Tuto štěrbinu odstraňte."
"slot in {layer}": "štěrbina: {layer}"
"Temperature, {unit}": "Teplota, {unit}"
"Relative humidity, %": "Relativní vlhkost, %"
"Condensation, {unit}": "Kondenzace, {unit}"
"Overpressure inside, {unit}": "Přetlak v interiéru, {unit}"
"Temperature factor: 1 inside, 0 outside": "Teplotní faktor: 1 v interiéru, 0 v exteriéru"
"slot": "štěrbina"
"inside": "interiér"
"outside": "exteriér"
"with air leakage": "s prouděním vzduchu"
"tight": "těsná konstrukce"
"wet zone": "oblast kondenzace"
"Quantity": "Veličina"
"Value": "Hodnota"
"Region": "Oblast"
"Air permeability": "Permeabilita"
"no material": "bez materiálu"
"Later regions cover earlier ones. An edge with no boundary passes no heat, air or vapour.":
  "Pozdější oblasti překrývají dřívější. Hranou bez okrajové podmínky neprochází teplo, vzduch ani vodní pára."
"Heat flow error": "Chyba tepelného toku"
"Temperature error": "Chyba teploty"
"fRsi error": "Chyba fRsi"
"Air flow error": "Chyba toku vzduchu"
"Condensation error": "Chyba kondenzace"
"Mesh and estimated error": "Síť a odhad chyby"
"Run": "Výpočet"
"Nodes": "Uzly"
"Imbalance": "Chyba bilance"
"Converged": "Konverguje"
"Bilinear finite elements on a graded mesh. Each error is the change made by the last doubling of the subdivisions. The imbalance is the largest of those of heat, air and water.":
  "Bilineární konečné prvky na odstupňované síti. Každá chyba je změna při posledním zdvojnásobení dělení. Chyba bilance je největší z bilancí tepla, vzduchu a vody."
"Regions and boundaries": "Oblasti a okrajové podmínky"
"Boundary": "Okrajová podmínka"
"From x; y": "Od x; y"
"To x; y": "Do x; y"
"Air temperature": "Teplota vzduchu"
"Surface resistance": "Odpor při přestupu tepla"
"Relative humidity": "Relativní vlhkost"
"Air pressure": "Tlak vzduchu"
"Results by ISO 10211": "Výsledky podle ISO 10211"
"Thermal coupling coefficient L2D": "Lineární tepelná propustnost L2D"
"Flanking element {name}: U·l = {u_value} × {length}": "Přilehlá konstrukce {name}: U·l = {u_value} × {length}"
"The lengths are measured": "Délky jsou měřeny"
"externally": "z vnějších rozměrů"
"internally": "z vnitřních rozměrů"
"internally, overall": "z celkových vnitřních rozměrů"
"Linear thermal transmittance ψ = L2D − Σ U·l": "Lineární činitel prostupu tepla ψ = L2D − Σ U·l"
"Estimated error of L2D and ψ": "Odhad chyby L2D a ψ"
"Temperature factor fRsi, with Rsi of at least 0.25 m²K/W":
  "Teplotní faktor vnitřního povrchu fRsi, s Rsi nejméně 0,25 m²K/W"
"Lowest inner surface temperature with that Rsi, at x; y = {place} {unit}":
  "Nejnižší vnitřní povrchová teplota s tímto Rsi, v místě x; y = {place} {unit}"
"Results as drawn": "Výsledky podle zadání"
"Heat conducted inward": "Tepelný tok vedením do řezu"
"Air flow inward": "Tok vzduchu do řezu"
"Lowest surface temperature": "Nejnižší povrchová teplota"
"Temperature at {name}, x; y = {place} {unit}": "Teplota v bodě {name}, x; y = {place} {unit}"
"Condensation rate": "Rychlost kondenzace"
"The temperature field, with the boundaries as drawn.": "Teplotní pole při zadaných okrajových podmínkách."
"The relative humidity, and any zone where vapour condenses.":
  "Relativní vlhkost a případná oblast kondenzace vodní páry."
"As drawn": "Podle zadání"
"With no air flow": "Bez proudění vzduchu"
"For fRsi": "Pro fRsi"
"2D section by ISO 10211": "2D řez podle ISO 10211"
"Width of the section": "Šířka řezu"
"Inner surface resistance": "Odpor při přestupu tepla na vnitřní straně"
"Outer surface resistance, with any buffer space":
  "Odpor při přestupu tepla na vnější straně, včetně případného nevytápěného prostoru"
"U-value of the section, before corrections": "Součinitel prostupu tepla řezu, bez korekcí"
"The temperature field, with the surface resistances of the U-value.":
  "Teplotní pole s odpory při přestupu tepla pro výpočet U."
"For U": "Pro U"
"Leak study": "Studie netěsností"
"Air flow outward": "Tok vzduchu ven"
"Conduction, inner face": "Vedení, vnitřní líc"
"Conduction, outer face": "Vedení, vnější líc"
"Effective U": "Efektivní U"
"Coldest inner surface": "Nejchladnější vnitřní povrch"
"Overpressure inside": "Přetlak v interiéru"
"Steady Darcy flow with convected heat and vapour, after Z. Svoboda (CTU Prague, 2005). The tight assembly has no slots and no air flow. The effective U is the larger conduction, plus {addition} for framing and corrections. It does not change the U-value of ISO 6946.":
  "Ustálené Darcyho proudění s konvekcí tepla a vodní páry podle Z. Svobody (ČVUT v Praze, 2005). Těsná konstrukce nemá štěrbiny a neproudí jí vzduch. Efektivní U je větší z obou vedení, zvýšené o {addition} za rám a korekce. Součinitel prostupu tepla podle ISO 6946 nemění."
"The condensation rate against the pressure difference.": "Rychlost kondenzace v závislosti na rozdílu tlaků."
"The temperature field at an overpressure of {pressure} Pa.": "Teplotní pole při přetlaku {pressure} Pa."
"The relative humidity and any wet zone at an overpressure of {pressure} Pa.":
  "Relativní vlhkost a případná oblast kondenzace při přetlaku {pressure} Pa."
"The `flanking` lengths of {detail} sum to {claimed}, but its {face} is only {drawn}. Give the lengths that the section shows, and a boundary to every face that meets air.":
  "Součet délek `flanking` ({detail}) je {claimed}, ale {face} měří jen {drawn}. Zadejte délky, které jsou v řezu, a okrajovou podmínku každému povrchu ve styku se vzduchem."
"inner face":
  "vnitřní líc"
"longer face":
  "delší líc"
"The surface resistances of ISO 6946 are needed, and {boundary} has {resistance}. Give at most {most}: fRsi is solved with its own inner resistance in any case.":
  "Jsou nutné odpory při přestupu tepla podle ISO 6946, ale {boundary} má {resistance}. Zadejte nejvýše {most}: fRsi se vždy počítá s vlastním vnitřním odporem."
"The face under {boundary} runs on past {place} with no boundary, so it would insulate perfectly. Extend the boundary, or draw what adjoins the face there.":
  "Povrch ({boundary}) pokračuje za bodem {place} bez okrajové podmínky, takže by dokonale izoloval. Prodlužte ji, nebo dokreslete, co tam k povrchu přiléhá."
"The framing of {layer} conducts less than its layer. It is left out, which is the safe side.":
  "Rošt ({layer}) vede teplo hůře než jeho vrstva. Na straně bezpečnosti se vynechává."
"The 2D section has no plates or headers, so the framing fraction of Appendix A counts instead.":
  "2D řez neobsahuje prahy ani překlady, proto se použije podíl rámu podle přílohy A."
