format: 1
title: Lubricated roller, all four modes of contact fatigue

document:
  number: CALC-042
  revision: A
  project: Worked example
  scope: A case-hardened roller in a ring, in oil. All data are illustrative.

materials:
  steel: {source: Illustrative, family: steel, E: 210 GPa, nu: 0.3}

checks:
  hertz:
    check: hertz-line
    title: Roller in its ring
    inputs: {force: 30 kN, length: 30 mm, R_1: 25 mm, R_2: -150 mm, material: steel}
  roller:
    check: contact-fatigue
    title: Roller
    inputs:
      material: steel
      p_0: = hertz.p_0
      half_width: = hertz.half_width
      edge_factor: {value: 1.1, source: Crowned ends}
      friction: 0.06
      hardness:
        - {depth: 0.1 mm, hardness: 700 HV}
        - {depth: 0.5 mm, hardness: 675 HV}
        - {depth: 1 mm, hardness: 545 HV}
        - {depth: 1.5 mm, hardness: 410 HV}
        - {depth: 2 mm, hardness: 335 HV}
      residual_stress:
        - {depth: 0 mm, stress: -250 MPa}
        - {depth: 0.8 mm, stress: -200 MPa}
        - {depth: 1.6 mm, stress: 0 MPa}
        - {depth: 2.2 mm, stress: 60 MPa}
      case_depth: 1.8 mm
      defect_size: 50 µm
      n_required: 1.25
      lubricant: {viscosity: 0.04 Pa*s, pressure_viscosity: 20 1/GPa}
      speed: 5 m/s
      Ra: 0.15 µm
      counter_Ra: 0.15 µm
