# How a missing field is asked for. A field that is not listed gets "What is the ...?".
fields:
  application: What is the valve's application, such as cooling_water or condensate_return?
  fluid.name: What is the fluid?
  fluid.phase: Is the fluid a liquid, a gas, steam or two-phase at the inlet?
  fluid.traits: Is the fluid clean, or is it abrasive, solids-laden, condensate or wet steam?
  fluid.density: What is the density or specific gravity at the inlet?
  fluid.vapor_pressure: What is the vapour pressure at the inlet temperature?
  fluid.mixture: Does the liquid flow with a separate gas (liquid_gas) or with its own vapour (liquid_vapor)?
  condition.stated_cv: What required Cv does the vendor or designer state?
  design.shutoff_pressure: What pressure difference must the valve shut against?
  valve.body_material: What is the body made of?
  valve.seat: Is the seat metal, PTFE or elastomer?
  valve.bonnet: Is the bonnet standard, extension or bellows?
  valve.trim: Is the trim standard, low-noise, anti-cavitation or small-flow?
  valve.flow_direction: Does the flow tend to open the plug or to close it?
  valve.characteristic: What is the characteristic, or the vendor's table of Cv against travel?
  valve.hard_faced: Is the trim hard-faced?
  valve.elastic_cage_support: Is there an elastic support between cage and bonnet?
  valve.fire_shroud: Does a shroud protect the tie rods and body from fire?
  valve.kd: Up to what ratio ΔP/(P1 − Pv) does the vendor rate the anti-cavitation trim?
  actuator.mounting: Is the actuator mounted vertically or horizontally?
  actuator.heavy: Is the actuator a heavy one?
  actuator.supported: Does the actuator have a support of its own?
  accessories.positioner: Does the valve have a positioner?
  accessories.transducer: Does an I/P transducer drive the actuator?
  installation.at_bottom_of_down_header: Does the valve sit at the foot of a steam down-header?
  installation.steam_trap_at_inlet: Is there a steam trap close to the valve's inlet?
  installation.distance_to_flash_tank: How far is the valve from the flash tank or condenser?
  installation.fire_hazard: Is there a fire hazard where the valve stands?
  installation.bonnet_insulated: Is the bonnet insulated?
  installation.packing_checked: Has the packing been checked for tightness before start-up?
  installation.hydrotested_in_line: Will the valve be in the line during the hydrotest?
  installation.bellows_test_approved: Has the maker approved the test pressure for the bellows?
  installation.loop_cycling: Does the control loop cycle in service?

# Where filling in the field is not all that is needed. {field} is the field's name.
reasons:
  no_max_case: What are the flow, pressures and temperature of the maximum case?
  no_min_case: What are the flow, pressures and temperature of the minimum case?
  no_usable_drop: What is the right {field}? The valve cannot be sized until the outlet is below the inlet and above a vacuum.
  standard_volume_of_liquid: What is the flow as a mass or an actual volume? A standard volume suits only a gas.
  off_the_steam_tables: What is the right {field}? This one is off the steam tables.
  no_property_data: What is the {field}? The property tables have none for this fluid in this phase and state.
  no_such_pipe: What is the pipe's wall thickness? The pipe tables lack this size and schedule.
  too_small: Which larger valve will be used? This one cannot pass the flow.
  unlisted_material: Which ASTM grade is the body? This material is not one that Valvewise knows.
  no_rating_table: What pressure does the maker rate the body for at design temperature? The tables here do not cover it.
  flashed_share: Does the vendor confirm the outlet velocity? Valvewise works out the share that flashes for water only.
  no_noise_method: What noise does the vendor predict? The IEC methods do not cover flashing or two-phase flow.
  special_trim: What noise does the vendor predict for this trim? The figure here is for single-stage trim.
  outlet_too_fast_for_method: What noise does the vendor predict? The outlet is too fast for the method used here.
