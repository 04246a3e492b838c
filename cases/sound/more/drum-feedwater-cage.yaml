tag: LV-7101
service: Feedwater to steam drum
duty: control
loop: level
application: boiler_feedwater
fluid: {name: boiler feedwater, phase: liquid, density: 939 kg/m3, viscosity: 0.21 cP, vapor_pressure: 2.7 bara,
  critical_pressure: 220.6 bara, traits: []}
line: {size: 6 in, schedule: '120'}
design: {pressure: 110 barg, temperature: 170 degC, minimum_temperature: 5 degC, shutoff_pressure: 110 bar,
  allowable_noise: 85 dBA}
conditions:
  min: {flow: 40 m3/h, inlet_pressure: 88 barg, outlet_pressure: 72 barg, temperature: 130 degC, stated_cv: 11.2,
    stated_travel: 47 %, stated_noise: 52 dBA}
  normal: {flow: 100 m3/h, inlet_pressure: 84 barg, outlet_pressure: 75 barg, temperature: 130 degC, stated_cv: 37.4,
    stated_travel: 78 %, stated_noise: 61 dBA}
  max: {flow: 120 m3/h, inlet_pressure: 82 barg, outlet_pressure: 76 barg, temperature: 130 degC, stated_cv: 55.0,
    stated_travel: 87 %, stated_noise: 61 dBA}
valve: {type: cage_globe, size: 4 in, balanced: true, guide_material: 17-4PH H1075, flow_direction: to_close, fl: 0.85,
  xt: 0.7, fd: 0.3, characteristic: equal_percentage, pressure_class: 900, body_material: A217 WC6,
  end_connection: welded, packing: graphite, rated_cv: 90, trim_material: 440C, hard_faced: true, seat: metal,
  seat_material: 440C, stem_material: 17-4PH H1075, bonnet: standard, trim: standard, leakage_class: IV,
  rangeability: 50, trim_size: 2.875 in, stem_diameter: 0.75 in, stroke: 1.5 in}
actuator: {type: piston, fail_position: closed, mounting: vertical, handwheel: none, effective_area: 79 in2,
  size: 'double acting, with trip valve and air tank', fail_safe_device: true, max_pressure: 150 psig,
  min_pressure: 65 psig, supply_min: 80 psig, supply_max: 100 psig}
accessories: {positioner: true, positioner_type: 'digital, HART', input_signal: 4-20 mA,
  air_set: filter regulator with gauge, air_set_pressure: 70 psig, explosion_proof: false,
  area_classification: unclassified}
requirements: {fail_position: closed}
