tag: FV-7707
service: Crude oil to heater pass
duty: control
loop: flow
application: heater_feed
fluid: {name: crude oil, phase: liquid, density: 740 kg/m3, viscosity: 0.7 cP, vapor_pressure: 6 bara,
  critical_pressure: 28 bara, traits: [flammable]}
line: {size: 6 in, schedule: '40'}
design: {pressure: 35 barg, temperature: 280 degC, minimum_temperature: 0 degC, shutoff_pressure: 35 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 60 m3/h, inlet_pressure: 24 barg, outlet_pressure: 18 barg, temperature: 230 degC, stated_cv: 24.4,
    stated_travel: 54 %, stated_noise: 61 dBA}
  normal: {flow: 140 m3/h, inlet_pressure: 22.5 barg, outlet_pressure: 19 barg, temperature: 230 degC, stated_cv: 74.9,
    stated_travel: 82 %, stated_noise: 69 dBA}
  max: {flow: 165 m3/h, inlet_pressure: 21.8 barg, outlet_pressure: 19.4 barg, temperature: 230 degC, stated_cv: 107,
    stated_travel: 91 %, stated_noise: 68 dBA}
valve: {type: cage_globe, size: 4 in, balanced: true, guide_material: 17-4PH H1075, flow_direction: to_close, fl: 0.85,
  xt: 0.7, fd: 0.3, characteristic: equal_percentage, trim_material: 316 Stellite, hard_faced: true, seat: metal,
  seat_material: 316 Stellite, pressure_class: 300, body_material: A217 C5, packing: graphite, rated_cv: 150,
  elastic_cage_support: true, end_connection: flanged, flange_finish: RF, bonnet: standard, trim: standard,
  leakage_class: IV, rangeability: 50, stem_material: 316 SS, trim_size: 3.4375 in, stem_diameter: 0.75 in,
  stroke: 1.5 in}
actuator: {type: piston, fail_position: open, mounting: vertical, handwheel: none, effective_area: 50 in2,
  size: 'double acting, with trip valve and air tank', fail_safe_device: true, max_pressure: 150 psig,
  min_pressure: 55 psig, supply_min: 70 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 60 psig, explosion_proof: true,
  area_classification: Zone 2 IIC T3}
requirements: {fail_position: open}
