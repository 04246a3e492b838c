# The facts that the engine works out, for rules to read. Sheet fields are facts too, under their own paths.
# Those under sizing. exist for each operating condition. One with a `section` is a row of the sizing table.
facts:
  sizing.phase: {label: Phase, kind: word, section: Process, choices: [liquid, gas, steam, two_phase]}
  condition.flow: {label: Flow, kind: flow, section: Process}
  sizing.mass_flow: {label: Mass flow, kind: mass_flow, section: Process}
  condition.inlet_pressure: {label: Inlet pressure, kind: pressure, section: Process}
  sizing.outlet_pressure: {label: Outlet pressure, kind: pressure, section: Process, method: P1 − ΔP}
  sizing.pressure_drop: {label: Pressure drop, kind: pressure_drop, section: Process, method: P1 − P2}
  sizing.temperature: {label: Inlet temperature, kind: temperature, section: Process}

  sizing.density: {label: Inlet density, kind: density, section: Fluid}
  sizing.mixture: {label: Kind of mixture, kind: word, section: Fluid, choices: [liquid_gas, liquid_vapor]}
  sizing.gas_mass_fraction: {label: Gas share of the mass flow, kind: share, section: Fluid}
  sizing.liquid_density: {label: Density of the liquid, kind: density, section: Fluid}
  sizing.gas_density: {label: Density of the gas, kind: density, section: Fluid, method: P1 M / (Z R T)}
  sizing.molecular_weight: {label: Molecular weight, kind: number, section: Fluid}
  sizing.compressibility: {label: Compressibility Z, kind: number, section: Fluid}
  sizing.specific_heat_ratio: {label: Specific heat ratio k, kind: number, section: Fluid}
  sizing.viscosity: {label: Viscosity, kind: dynamic_viscosity, section: Fluid}
  sizing.vapor_pressure: {label: Vapour pressure, kind: absolute_pressure, section: Fluid}
  sizing.critical_pressure: {label: Critical pressure, kind: absolute_pressure, section: Fluid}
  sizing.saturation_temperature: {label: Saturation temperature, kind: temperature, section: Fluid, method: IAPWS-IF97 at P1}
  sizing.superheat: {label: Superheat, kind: temperature_difference, section: Fluid, method: T1 − Tsat}

  sizing.fl: {label: Recovery factor FL, kind: number, section: Factors, method: from the vendor's table}
  sizing.xt: {label: Choking ratio xT, kind: number, section: Factors, method: from the vendor's table}
  sizing.fd: {label: Style modifier Fd, kind: number, section: Factors, method: from the vendor's table}
  sizing.fp: {label: Piping factor Fp, kind: number, section: Factors, method: 1 / √(1 + ΣK (Cv/d²)² / N2), source: {work: ips, at: eq. A.5}}
  sizing.flp: {label: FL with reducers FLP, kind: number, section: Factors, method: FL / √(1 + Ki FL² (Cv/d²)² / N2), source: {work: ips, at: eq. A.21}}
  sizing.xtp: {label: xT with reducers xTP, kind: number, section: Factors, method: (xT/Fp²) / (1 + Ki xT (Cv/d²)² / N5), source: {work: ips, at: eq. A.30}}
  sizing.ff: {label: Critical pressure ratio FF, kind: number, section: Factors, method: 0.96 − 0.28 √(Pv/Pc), source: {work: ips, at: eq. A.18}}
  sizing.x: {label: Drop ratio x, kind: number, section: Factors, method: ΔP / P1}
  sizing.y: {label: Expansion factor Y, kind: number, section: Factors, method: 1 − x / (3 Fγ xTP), source: {work: ips, at: eq. A.28}}
  sizing.reynolds: {label: Valve Reynolds number, kind: number, section: Factors, method: "N4 Fd Q / (ν √(Cv FL)), with the approach term", source: {work: ips, at: eq. A.13}}
  sizing.fr: {label: Reynolds factor FR, kind: number, section: Factors, method: 1 in turbulent flow, source: {work: iec_60534, at: part 2-1}}
  sizing.choked_drop: {label: Drop at which the flow chokes, kind: pressure_drop, section: Factors, method: "(FLP/Fp)² (P1 − FF Pv); gas Fγ xTP P1", source: {work: ips, at: sect. 8.3}}
  sizing.sizing_drop: {label: Drop used for sizing, kind: pressure_drop, section: Factors, method: the lesser of ΔP and the choking drop}
  sizing.choked: {label: Choked, kind: flag, section: Factors, method: ΔP reaches the choking drop}

  sizing.required_cv: {label: Required Cv, kind: number, section: Capacity, method: IEC 60534-2-1, source: {work: ips, at: App. A}}
  sizing.required_kv: {label: Required Kv, kind: number, section: Capacity, method: Cv / 1.156}
  sizing.hand_check_cv: {label: Hand check Cv, kind: number, section: Capacity, method: "short form, no reducers", source: {work: primer, at: ch. 5}}
  sizing.cv_at_rated_fp: {label: Cv with Fp at the rated Cv, kind: number, section: Capacity, method: as some vendors work it}
  sizing.stated_cv: {label: Stated Cv, kind: number, section: Capacity, method: 1.156 Kv}
  sizing.cv_share: {label: Share of rated Cv, kind: share, section: Capacity, method: required / rated}
  sizing.travel: {label: Travel, kind: percent, section: Capacity, method: from the characteristic or the vendor's table}
  condition.stated_travel: {label: Stated travel, kind: percent, section: Capacity}

  sizing.flashing: {label: Flashing, kind: flag, section: Cavitation and flashing, method: a liquid with P2 ≤ Pv, source: {work: basics, at: "sect. 2, Flashing"}}
  sizing.flashed_fraction: {label: Share that is steam at the outlet, kind: share, section: Cavitation and flashing, method: constant enthalpy}
  sizing.xf: {label: Cavitation ratio xF, kind: number, section: Cavitation and flashing, method: ΔP / (P1 − Pv), source: {work: primer, at: eq. 14-19}}
  sizing.xfz: {label: Incipient ratio xFz, kind: number, section: Cavitation and flashing, method: 0.9 / √(1 + 3.2 Fd √(0.85 Cv/FL)), source: {work: primer, at: eq. 14-20}}
  sizing.kd: {label: Damage ratio KD, kind: number, section: Cavitation and flashing, method: xFz (1 + Ks Kp FL²), source: {work: primer, at: eq. 14-22}}
  sizing.damage_drop: {label: Drop at which damage starts, kind: pressure_drop, section: Cavitation and flashing, method: KD (P1 − Pv), source: {work: primer, at: eq. 14-21}}
  sizing.cavitation:
    label: Cavitation
    kind: word
    section: Cavitation and flashing
    choices: [none, incipient, damaging, choked, flashing]
    source: {work: primer, at: ch. 14}
    method: xF against xFz and KD

  sizing.outlet_velocity: {label: Outlet velocity, kind: velocity, section: Outlet and noise, method: W / (ρ2 π d²/4)}
  sizing.outlet_mach: {label: Outlet Mach number, kind: number, section: Outlet and noise, method: velocity / √(k P2/ρ2)}
  sizing.predicted_noise: {label: Noise with single-stage trim, kind: sound_level, section: Outlet and noise, method: "IEC 60534-8-3 or -8-4, at 1 m"}
  sizing.noise: {label: Noise, kind: sound_level, section: Outlet and noise, method: the greater of ours and the vendor's}

  sizing.flowing: {label: Flowing, kind: flag, method: the flow is above zero}
  sizing.flow_basis: {label: Basis of the flow, kind: word, choices: [mass_flow, volume_flow, standard_flow]}
  sizing.is_water: {label: Fluid is water or steam, kind: flag}
  sizing.boiling_ratio: {label: Vapour pressure against inlet pressure, kind: share, method: Pv / P1}
  sizing.dew_ratio: {label: Inlet pressure against dew pressure, kind: share, method: P1 / Pv}
  sizing.critical_temperature: {label: Critical temperature, kind: temperature}
  sizing.tabled_vapor_pressure: {label: Vapour pressure in the steam tables, kind: absolute_pressure}
  sizing.vapor_pressure_shortfall: {label: Shortfall in the stated vapour pressure, kind: share, method: (tabled − stated) / P1}
  sizing.density_mismatch: {label: Difference between density and specific gravity, kind: share}
  sizing.implied_z: {label: Compressibility that the density implies, kind: number, method: P1 M / (ρ R T)}
  sizing.choked_assumed: {label: Choked, kind: flag}
  sizing.passable: {label: Flow can pass the reducers, kind: flag, method: the sizing has an answer that this body could give}
  sizing.beyond_full_travel: {label: Beyond full travel, kind: flag}
  sizing.stated_cv_ratio: {label: Stated Cv against ours, kind: share, method: "stated / required, with Fp at the required or the rated Cv"}
  sizing.outlet_density: {label: Outlet density, kind: density}
  sizing.speed_of_sound: {label: Speed of sound at the outlet, kind: velocity, method: √(k P2/ρ2)}

  range.peak_cv: {label: Greatest required Cv, kind: number, method: over all conditions}
  range.least_cv: {label: Least required Cv, kind: number, method: over all conditions}
  range.peak_share: {label: Greatest share of rated Cv, kind: share, method: required / rated}
  range.turndown: {label: Rangeability needed, kind: number, method: greatest Cv / least Cv, source: {work: ips, at: sect. 7.3}}
  range.least_travel: {label: Least travel, kind: percent, method: over all conditions}
  range.lowest_stated_ratio: {label: Lowest stated Cv against ours, kind: share, method: over all conditions}
  range.highest_stated_ratio: {label: Highest stated Cv against ours, kind: share, method: over all conditions}
  range.has_usual_names: {label: "Cases are named min, normal or max", kind: flag}
  range.flow_ratio: {label: Flow against a larger case, kind: share, method: "the worst pair of min, normal and max"}
  range.highest_pressure: {label: Highest pressure, kind: pressure, method: design or operating}
  range.highest_temperature: {label: Highest temperature, kind: temperature, method: design or operating}
  range.lowest_temperature: {label: Lowest temperature, kind: temperature, method: design or operating}
  range.shares_gas_density: {label: Gas cases share one density, kind: flag}
  range.gas_pressure_spread: {label: Spread in inlet pressure, kind: share, method: highest / lowest − 1}

  trim.kind: {label: Trim, kind: word, choices: [standard, low_noise, anti_cavitation, small_flow]}
  trim.rated_cv: {label: Rated Cv, kind: number, method: from the rated Kv or the vendor's table}
  trim.rangeability: {label: Inherent rangeability, kind: number}
  trim.fl: {label: Recovery factor FL, kind: number, method: last row of the vendor's table}
  trim.xt: {label: Choking ratio xT, kind: number, method: last row of the vendor's table}
  trim.fd: {label: Style modifier Fd, kind: number, method: last row of the vendor's table}
  trim.hard_material: {label: Trim material is a hard one, kind: flag, method: from the table of materials}

  body.nominal_size: {label: Nominal valve size, kind: size}
  body.most_cv: {label: Most Cv that this body could have, kind: number, method: a generous Cv/d² for the type}
  body.family: {label: Body material family, kind: word, choices: [carbon_steel, low_temperature_steel, chrome_moly, stainless, nickel_alloy, bronze, cast_iron], method: from the table of materials}
  body.rating_group: {label: Material group for rating, kind: text, method: from the table of materials}
  body.rating: {label: Body rating at that temperature, kind: pressure, method: interpolated, source: {work: asme_b16_34, at: standard class}}
  body.highest_rated_temperature: {label: Highest temperature with a rating, kind: temperature, method: last row of the table, source: {work: asme_b16_34, at: standard class}}
  body.least_class: {label: Least class that would serve, kind: text}

  pipe.schedule: {label: Line schedule, kind: text}
  pipe.inlet_size: {label: Nominal inlet line size, kind: size}
  pipe.outlet_size: {label: Nominal outlet line size, kind: size}
  pipe.widest_size: {label: Larger line size, kind: size}
  pipe.size_ratio: {label: Ratio of line size to valve size, kind: number, method: nominal sizes}
  pipe.inlet_bore: {label: Inlet pipe bore, kind: diameter, method: from the pipe tables}
  pipe.outlet_bore: {label: Outlet pipe bore, kind: diameter, method: from the pipe tables}
  pipe.inlet_wall: {label: Inlet pipe wall, kind: diameter, method: from the pipe tables}
  pipe.outlet_wall: {label: Outlet pipe wall, kind: diameter, method: from the pipe tables}
  pipe.reducer_loss: {label: Reducer losses ΣK, kind: number, method: K1 + K2 + KB1 − KB2, source: {work: ips, at: eq. A.6}}
  pipe.inlet_loss: {label: Inlet reducer loss Ki, kind: number, method: K1 + KB1, source: {work: ips, at: eq. A.22}}

  signal.spare_below: {label: Spare signal below the bench range, kind: signal_pressure}
  signal.spare_above: {label: Spare signal above the bench range, kind: signal_pressure}
  site.noise_limit: {label: Allowable noise, kind: sound_level}
