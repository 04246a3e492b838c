# Fluids that can be looked up by name. Case, spaces and hyphens are ignored; nothing is matched by likeness.
# Water and Steam use IAPWS-IF97. The other keys are CoolProp's names.
# Mixtures are left out on purpose: "natural gas", "sea water" and a bare "condensate" need the sheet's own properties.
fluids:
  Water:
    [water, H2O, cooling water, chilled water, hot water, cold water, fresh water, raw water, potable water, service water,
     fire water, demineralized water, demineralised water, demin water, DM water, feedwater, boiler feedwater, BFW,
     steam condensate]
  Steam: [steam, saturated steam, superheated steam, LP steam, MP steam, HP steam]
  Air: [air, instrument air, plant air, compressed air]
  Nitrogen: [nitrogen, N2, liquid nitrogen]
  Oxygen: [oxygen, O2, liquid oxygen]
  Hydrogen: [hydrogen, H2]
  Helium: [helium, He]
  Argon: [argon, Ar]
  CarbonDioxide: [carbon dioxide, CO2]
  CarbonMonoxide: [carbon monoxide, CO]
  Ammonia: [ammonia, anhydrous ammonia, NH3]
  HydrogenSulfide: [hydrogen sulfide, hydrogen sulphide, H2S]
  SulfurDioxide: [sulfur dioxide, sulphur dioxide, SO2]
  Chlorine: [chlorine, Cl2]
  Methane: [methane, CH4]
  Ethane: [ethane, C2H6]
  Ethylene: [ethylene, ethene, C2H4]
  n-Propane: [propane, C3H8]
  Propylene: [propylene, propene]
  n-Butane: [butane, n-butane]
  IsoButane: [isobutane, i-butane]
  n-Pentane: [pentane, n-pentane]
  Isopentane: [isopentane, i-pentane]
  n-Hexane: [hexane, n-hexane]
  n-Heptane: [heptane, n-heptane]
  n-Octane: [octane, n-octane]
  n-Decane: [decane, n-decane]
  CycloHexane: [cyclohexane]
  Benzene: [benzene]
  Toluene: [toluene]
  Methanol: [methanol, MeOH]
  Ethanol: [ethanol]
  Acetone: [acetone]
  R134a: [R134a]
  R22: [R22]

# Traits that a name implies, wherever the words stand in it. They join the traits that the sheet states. The longest
# phrase wins, so one that is `neutral` keeps a word inside it from counting. The lists are Valvewise's own.
traits:
  flammable:
    [hydrogen, H2, methane, ethane, ethylene, propane, propylene, butane, isobutane, butadiene, pentane, hexane, heptane,
     octane, cyclohexane, benzene, toluene, xylene, methanol, ethanol, acetone, acetylene, gasoline, petrol, naphtha,
     kerosene, jet fuel, diesel, gas oil, fuel oil, crude, hydrocarbon, hydrocarbons, natural gas, fuel gas, sales gas,
     sour gas, flare gas, syngas, LPG, LNG, NGL, carbon monoxide, hydrogen sulfide, hydrogen sulphide, H2S]
  toxic:
    [chlorine, Cl2, phosgene, carbon monoxide, hydrogen sulfide, hydrogen sulphide, H2S, sulfur dioxide, sulphur dioxide,
     SO2, hydrogen cyanide, hydrogen fluoride, hydrogen chloride, acid gas, toxic]
  sour: [sour, sour gas, acid gas, hydrogen sulfide, hydrogen sulphide, H2S, rich amine]
  corrosive:
    [hydrochloric, HCl, nitric acid, phosphoric acid, acetic acid, hydrofluoric, dilute acid, wet chlorine, hypochlorite,
     sea water, seawater, corrosive]
  caustic: [caustic, NaOH, KOH, sodium hydroxide, potassium hydroxide]
  solids: [slurry, sludge, tailings]
  fibrous: [pulp, paper stock]
  wet_steam: [wet steam]
  cryogenic: [LNG, liquid nitrogen, liquid oxygen, liquid argon]
  neutral: [hydrogen peroxide, chlorine dioxide, ethylene glycol, propylene glycol, hydrogen carbonate]
# A name with one of these words implies nothing: it may speak of a trace, or of what is absent.
qualifiers: [ppm, ppb, trace, traces, free, non, "no", without, sweet]

# How far Z may lie from 1 where it is not given. It falls with pressure, and with the square of the molecular weight.
# This envelope is Valvewise's own, drawn around the generalised compressibility chart.
compressibility: {least: 0.25, fall_per_bar: 0.0035, at_weight: 20, unknown_weight: 44, rise_per_bar: 0.0007}
