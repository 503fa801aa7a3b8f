# What a material can have. A file of your own may add properties for your own checks.
format: 1
properties:
  family:
    choices: [steel, cast-steel, nodular-iron, grey-iron, aluminium, cast-aluminium, titanium, other]
    description: Material group
  cast: {type: flag, description: Whether the part is a casting}
  E: {unit: GPa, above: 0 GPa, description: Young's modulus}
  nu: {at_least: 0, at_most: 0.5, description: Poisson's ratio}
  R_m: {unit: MPa, above: 0 MPa, description: Tensile strength}
  R_p02: {unit: MPa, above: 0 MPa, symbol: R_p0.2, description: Yield strength}
  R_p02_cyclic: {unit: MPa, above: 0 MPa, symbol: R'_p0.2, description: Cyclic yield strength}
  true_fracture_strength: {unit: MPa, above: 0 MPa, symbol: sigma_fB, description: True fracture strength}
  reduction_of_area: {unit: "%", above: 0 %, below: 100 %, symbol: Z, description: Reduction of area at fracture}
  hardness: {unit: HB, above: 0 HB, symbol: HB, description: Brinell hardness}
  fatigue_limit_axial: {unit: MPa, above: 0 MPa, symbol: sigma_u, description: "Fatigue limit, reversed axial load"}
  pulsating_limit_axial: {unit: MPa, above: 0 MPa, symbol: sigma_up, description: "Fatigue limit (amplitude), pulsating axial load"}
  fatigue_limit_bending: {unit: MPa, above: 0 MPa, symbol: sigma_ub, description: "Fatigue limit, reversed bending"}
  pulsating_limit_bending: {unit: MPa, above: 0 MPa, symbol: sigma_ubp, description: "Fatigue limit (amplitude), pulsating bending"}
  fatigue_limit_torsion: {unit: MPa, above: 0 MPa, symbol: tau_uv, description: "Fatigue limit, reversed torsion"}
  pulsating_limit_torsion: {unit: MPa, above: 0 MPa, symbol: tau_uvp, description: "Fatigue limit (amplitude), pulsating torsion"}
  K: {unit: MPa, above: 0 MPa, description: Monotonic strength coefficient}
  n: {above: 0, below: 1, description: Monotonic strain-hardening exponent}
  K_cyclic: {unit: MPa, above: 0 MPa, symbol: K', description: Cyclic strength coefficient}
  n_cyclic: {above: 0, below: 1, symbol: n', description: Cyclic strain-hardening exponent}
  sigma_f: {unit: MPa, above: 0 MPa, symbol: sigma'_f, description: Fatigue strength coefficient}
  b: {above: -1, below: 0, description: Fatigue strength exponent}
  eps_f: {above: 0, symbol: eps'_f, description: Fatigue ductility coefficient}
  c: {above: -2, below: 0, description: Fatigue ductility exponent}
  walker_gamma: {above: 0, at_most: 1, symbol: gamma, description: Walker's mean-stress exponent}
  K_Ic: {unit: MPa*m^0.5, above: 0 MPa*m^0.5, description: Fracture toughness}
