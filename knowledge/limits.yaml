# Rules refer to these as limit.NAME. `kind` sets the units that a value may have.
limits:
  # Capacity and travel
  capacity_margin:
    {label: Greatest share of rated Cv, kind: share, value: 80 %, source: {work: primer, at: "ch. 5, What Size Valve to Choose"}}
  full_capacity:
    {label: Full capacity, kind: share, value: 100 %, source: {work: ips, at: sect. 7.3}}
  oversized_share:
    label: Share of rated Cv that marks an oversized valve
    kind: share
    value: 15 %
    source: {work: valvewise, at: "half the 30% that the Primer, ch. 1, calls oversized"}
  generous_share:
    {label: Share of rated Cv that marks a generous valve, kind: share, value: 30 %, source: {work: primer, at: ch. 1}}
  least_travel:
    {label: Least travel, kind: percent, value: 5 %, source: {work: primer, at: ch. 1 and 6}}
  least_travel_without_positioner:
    {label: Least travel with no positioner, kind: percent, value: 10 %, source: {work: primer, at: ch. 5 and 6}}
  least_travel_with_seat_friction:
    {label: Least travel of a ball or high-performance butterfly, kind: percent, value: 15 %, source: {work: primer, at: ch. 3}}
  stated_cv_low:
    label: Lowest stated Cv against ours
    kind: share
    value: 92 %
    source: {work: valvewise, at: "the 8% error that the Primer, ch. 5, allows its short forms"}
  stated_cv_high:
    label: Highest stated Cv against ours
    kind: share
    value: 108 %
    source: {work: valvewise, at: "the 8% error that the Primer, ch. 5, allows its short forms"}
  viscous_correction:
    {label: Reynolds factor that marks viscous flow, kind: number, value: 0.8, source: {work: valvewise, at: a 25% rise in Cv}}
  line_to_valve_ratio:
    {label: Greatest ratio of line size to valve size, kind: number, value: 2, source: {work: primer, at: "ch. 17, no. 11"}}

  # Consistency of the data
  flow_order:
    {label: Greatest ratio of a flow to the next case up, kind: share, value: 100 %, source: {work: valvewise, at: by definition}}
  steam_below_saturation:
    {label: Least superheat, kind: temperature_difference, value: -2 K, source: {work: valvewise, at: room for a rounded temperature}}
  saturation_overshoot:
    {label: Greatest overshoot of saturation, kind: share, value: 105 %, source: {work: valvewise, at: room for a rounded temperature}}
  vapor_pressure_shortfall:
    {label: Greatest shortfall in vapour pressure, kind: share, value: 5 %, source: {work: valvewise, at: a share of inlet pressure that moves the cavitation limits}}
  density_mismatch:
    {label: Greatest difference between two densities, kind: share, value: 3 %, source: {work: valvewise, at: room for rounding}}
  least_compressibility:
    {label: Least believable Z, kind: number, value: 0.2, source: {work: valvewise, at: about that of a gas at its critical point}}
  greatest_compressibility:
    {label: Greatest believable Z, kind: number, value: 1.6, source: {work: valvewise, at: above that of process gases at valve pressures}}
  gas_pressure_spread:
    {label: Greatest spread in pressure for one gas density, kind: share, value: 15 %, source: {work: valvewise, at: about 7% in Cv}}

  # Noise and velocity
  damaging_noise:
    {label: Noise that endangers the pipe, kind: sound_level, value: 110 dBA, source: {work: primer, at: ch. 14}}
  outlet_mach:
    {label: Greatest outlet Mach number, kind: number, value: 0.3, source: {work: primer, at: ch. 6}}
  sonic_outlet:
    {label: Speed of sound, kind: number, value: 1, source: {work: basics, at: "sect. 2, Choked Flow"}}
  liquid_outlet_velocity:
    {label: Greatest liquid outlet velocity, kind: velocity, value: 10 m/s, source: {work: basics, at: question 9}}
  low_noise_outlet_velocity:
    {label: Greatest outlet velocity with low-noise trim, kind: velocity, value: 250 ft/s, source: {work: primer, at: "ch. 17, no. 13"}}

  # Materials and installation
  elevated_temperature:
    {label: Elevated temperature, kind: temperature, value: 450 degF, source: {work: valvewise, at: "the Primer, ch. 17, gives no figure"}}
  cryogenic_temperature:
    {label: Cryogenic temperature, kind: temperature, value: -100 degF, source: {work: valvewise, at: "the Primer, ch. 17, gives no figure"}}
  least_steel_temperature:
    {label: Lowest temperature of the rating tables, kind: temperature, value: -29 degC, source: {work: valvewise, at: the customary lower end of the ASME tables}}
  least_impact_tested_temperature:
    {label: Lowest temperature of impact-tested carbon steel, kind: temperature, value: -46 degC, source: {work: valvewise, at: the customary limit of LCB and LCC}}
  flash_tank_distance:
    {label: Greatest distance to the flash tank, kind: distance, value: 3 ft, source: {work: primer, at: "ch. 17, no. 3"}}
  spare_signal:
    {label: Least spare signal, kind: signal_pressure, value: 0.75 psi, source: {work: valvewise, at: "so that 0.2-1.0 bar counts as 3-15 psi"}}
  lined_slurry_drop:
    {label: Greatest drop for an elastomer lining, kind: pressure_drop, value: 10 psi, source: {work: primer, at: ch. 13}}

  # Ranges of the calculation methods
  noise_method_mach:
    {label: Outlet Mach number to which the noise method holds, kind: number, value: 0.3, source: {work: primer, at: "ch. 14, note to eq. 14-17"}}
  greatest_gas_viscosity:
    {label: Highest viscosity of a gas, kind: dynamic_viscosity, value: 0.06 cP, source: {work: valvewise, at: above that of hot air}}
  phase_clearance:
    {label: Clearance from saturation to infer a phase, kind: share, value: 15 %, source: {work: valvewise, at: a few kelvin}}
