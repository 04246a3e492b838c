tag: TV-8010
service: Hydrogen quench to reactor bed
duty: control
loop: temperature
fluid: {name: hydrogen, phase: gas, molecular_weight: 2.016, compressibility: 1.04, specific_heat_ratio: 1.41,
  viscosity: 0.0096 cP, traits: [flammable]}
line: {size: 3 in, schedule: '80'}
design: {pressure: 85 barg, temperature: 120 degC, minimum_temperature: -10 degC, shutoff_pressure: 85 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 350 kg/h, inlet_pressure: 74 barg, outlet_pressure: 68 barg, temperature: 60 degC, stated_cv: 2.37,
    stated_travel: 9 %, stated_noise: 53 dBA}
  normal: {flow: 900 kg/h, inlet_pressure: 73.5 barg, outlet_pressure: 68.5 barg, temperature: 60 degC,
    stated_cv: 6.65, stated_travel: 30 %, stated_noise: 57 dBA}
  max: {flow: 1150 kg/h, inlet_pressure: 73 barg, outlet_pressure: 69 barg, temperature: 60 degC, stated_cv: 9.48,
    stated_travel: 44 %, stated_noise: 56 dBA}
valve: {type: globe, size: 2 in, flow_direction: to_open, balanced: false, fl: 0.9, xt: 0.72, fd: 0.46,
  characteristic: linear, trim_material: 316 Stellite, hard_faced: true, seat: metal, seat_material: 316 Stellite,
  pressure_class: 600, body_material: A216 WCC, packing: graphite, rated_cv: 21, stem_material: Nitronic 50,
  end_connection: flanged, flange_finish: RF, bonnet: standard, trim: standard, leakage_class: IV, rangeability: 50,
  trim_size: 1.3125 in, stem_diameter: 0.75 in, stroke: 0.75 in}
actuator: {type: spring_diaphragm, fail_position: open, mounting: vertical, handwheel: none, effective_area: 156 in2,
  bench_range: 12-24 psi, max_pressure: 65 psig, min_pressure: 50 psig, supply_min: 60 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 50 psig, explosion_proof: true,
  area_classification: Zone 2 IIC T3}
requirements: {fail_position: open}
